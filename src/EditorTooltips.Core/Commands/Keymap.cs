using Avalonia.Input;
using EditorTooltips.Hosting;

namespace EditorTooltips;

/// <summary>One editor's shortcuts: those that plugins registered, with the application's rebindings over them.</summary>
public sealed class Keymap
{
    private readonly Ctx _ctx;
    private readonly Dictionary<CommandCall, Shortcut[]> _rebound = [];
    private Shortcut[]? _shortcuts;

    internal Keymap(Ctx ctx)
    {
        _ctx = ctx;
        ctx.Subscribe(EditorSlices.Shortcuts, _ => _shortcuts = null);
    }

    /// <summary>In the order in which they are tried.</summary>
    public IReadOnlyList<Shortcut> Shortcuts => _shortcuts ??=
    [
        .. _rebound.Values.SelectMany(shortcuts => shortcuts)
            .Concat(_ctx.Get(EditorSlices.Shortcuts).Where(shortcut => !_rebound.ContainsKey(shortcut.Command)))
            .OrderByDescending(shortcut => shortcut.Priority),
    ];

    /// <summary>Gives a command these gestures in place of its own; with none, unbinds it. They go before plugins' shortcuts of priority 0.</summary>
    public Keymap Rebind(CommandCall command, params IEnumerable<string> gestures)
    {
        _rebound[command] = [.. gestures.Select(gesture => new Shortcut(gesture, command))];
        _shortcuts = null;
        _ctx.Get(EditorSlices.Commands).RaiseChanged();
        return this;
    }

    /// <summary>The gesture to show beside a command, or null if it has none.</summary>
    public KeyGesture? GetGesture(CommandCall command) => Shortcuts.FirstOrDefault(shortcut => shortcut.Command == command)?.Gesture;

    /// <summary>Runs the first matching command that applies. For a floating surface that has the focus and wants the editor's shortcuts to work.</summary>
    public bool Handle(KeyEventArgs e)
    {
        ArgumentNullException.ThrowIfNull(e);
        foreach (Shortcut shortcut in Shortcuts)
        {
            try
            {
                if (shortcut.Matches(e) && _ctx.Get(EditorSlices.Commands).Execute(shortcut.Command))
                    return true;
            }
            catch (Exception error)
            {
                _ctx.Get(EditorSlices.Editor).Report(new PluginException(shortcut.Command.ToString(), $"handling {shortcut.Gesture}", error));
            }
        }

        return false;
    }
}
