namespace EditorTooltips.Positioning;

/// <summary>A step that may move the box, report data or ask for a restart. <see cref="Middleware"/> makes the usual ones.</summary>
public interface IMiddleware
{
    /// <summary>Runs again after every restart. The state is reused, so do not keep it.</summary>
    void Apply(MiddlewareState state);
}
