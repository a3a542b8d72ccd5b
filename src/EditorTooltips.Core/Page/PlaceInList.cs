using Avalonia;
using Avalonia.VisualTree;

namespace EditorTooltips;

/// <summary>Where a control lies in a panel around it. It is remembered until something between the two moves.</summary>
internal sealed class PlaceInList : IDisposable
{
    private readonly Visual[] _path;
    private Band? _heights;

    public PlaceInList(Visual subject, Visual panel)
    {
        _path = [.. subject.GetSelfAndVisualAncestors().TakeWhile(visual => visual != panel)];
        foreach (Visual visual in _path)
            visual.PropertyChanged += OnPropertyChanged;
    }

    /// <summary>A render transform may draw it anywhere.</summary>
    public Band Heights => _heights ??= Array.Exists(_path, visual => visual.RenderTransform is not null) ? Band.All : LaidOutHeights();

    public void Dispose()
    {
        foreach (Visual visual in _path)
            visual.PropertyChanged -= OnPropertyChanged;
    }

    private Band LaidOutHeights()
    {
        double top = _path.Sum(visual => visual.Bounds.Y);
        return new Band(top, top + _path[0].Bounds.Height);
    }

    private void OnPropertyChanged(object? sender, AvaloniaPropertyChangedEventArgs change)
    {
        if (change.Property == Visual.BoundsProperty || change.Property == Visual.RenderTransformProperty)
            _heights = null;
    }
}
