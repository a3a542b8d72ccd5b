using System.Windows.Input;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.VisualTree;

namespace EditorTooltips;

/// <summary>Calls back just before a key binding on or around a control runs.</summary>
/// <remarks>
/// This is a trick, for want of an event: Avalonia asks key bindings, innermost first, before it raises any. So the control
/// gets a decoy for each gesture around it. A decoy hears that it is asked, and refuses, and the real binding then runs.
/// </remarks>
internal sealed class KeyBindingWatch : IDisposable
{
    private readonly Control _owner;
    private readonly KeyBinding[] _decoys;

    public KeyBindingWatch(Control owner, Action aboutToRun)
    {
        IEnumerable<KeyBinding> around = owner.GetSelfAndVisualAncestors().OfType<InputElement>().SelectMany(element => element.KeyBindings);
        var command = new Decoy(aboutToRun);
        _owner = owner;
        _decoys = [.. around.Select(binding => new KeyBinding { Gesture = binding.Gesture, Command = command })];
        owner.KeyBindings.InsertRange(0, _decoys);
    }

    public void Dispose() => _owner.KeyBindings.RemoveAll(_decoys.Contains);

    private sealed class Decoy(Action asked) : ICommand
    {
        public event EventHandler? CanExecuteChanged
        {
            add { }
            remove { }
        }

        public bool CanExecute(object? parameter)
        {
            asked();
            return false;
        }

        public void Execute(object? parameter) => throw new InvalidOperationException("A decoy always refuses to run.");
    }
}
