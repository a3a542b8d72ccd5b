using System.ComponentModel;

namespace EditorTooltips.Kit.Tests;

/// <summary>A view model that keeps what is written to it.</summary>
public sealed class Note(string text) : INotifyPropertyChanged
{
    public event PropertyChangedEventHandler PropertyChanged;

    public int Writes { get; private set; }

    public string Text
    {
        get => text;
        set
        {
            (text, Writes) = (value, Writes + 1);
            PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(nameof(Text)));
        }
    }
}
