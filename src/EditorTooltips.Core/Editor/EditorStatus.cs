namespace EditorTooltips;

/// <summary>Where an editor is in its life.</summary>
public enum EditorStatus
{
    /// <summary>Never created, or its creation failed.</summary>
    Idle,

    /// <summary>Its plugins are starting.</summary>
    Creating,

    /// <summary>Live.</summary>
    Created,

    /// <summary>Its plugins are being cleaned up.</summary>
    Destroying,

    /// <summary>Stopped. It can be created again unless it was disposed.</summary>
    Destroyed,
}
