using Avalonia.Headless;
using Avalonia.Input.TextInput;
using EditorTooltips.Testing;

namespace EditorTooltips.Kit.Tests.Devices;

/// <summary>
/// Makes the calls that Avalonia's Android back end makes. It composes in the text itself, and keeps offsets.
/// </summary>
internal sealed class AndroidKeyboard(TestEditor test)
{
    private readonly TextInputMethodClient _client = test.Client();
    private TextSelection? _composing;

    /// <summary>Composes each word letter by letter, and commits what is between the words.</summary>
    public void Type(string text)
    {
        string word = "";
        foreach (char key in text)
        {
            word = char.IsLetter(key) ? word + key : "";
            _composing = word.Length > 1 ? _composing : null;
            Compose(word.Length > 0 ? word : $"{key}");
        }
    }

    public void DeleteBefore(int count)
    {
        int caret = _client.Selection.End;
        _client.Selection = new(caret - count, caret);
        test.Press("Delete");
        _client.Selection = new(caret - count, caret - count);
    }

    private void Compose(string text)
    {
        (int start, int end) = _composing ?? _client.Selection;
        if (end > start)
        {
            _client.Selection = new(start, end);
            test.Press("Delete");
        }

        test.Window.KeyTextInput(text);
        _client.Selection = new(start + text.Length, start + text.Length);
        _composing = new(start, Math.Min(start + text.Length, _client.SurroundingText.Length));
        _client.Selection = _client.Selection;
    }
}
