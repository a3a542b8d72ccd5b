namespace EditorTooltips.Documents;

/// <summary>One save. Whichever step fails, a whole copy remains, and the error says where.</summary>
internal sealed class FileReplacement
{
    private readonly FileSteps _steps;
    private readonly string _target;
    private readonly string _fresh;
    private readonly string _backup;
    private readonly bool _targetExisted;

    public FileReplacement(FileSteps steps, string target)
    {
        string stem = Path.Combine(Path.GetDirectoryName(target) ?? "", $".{Path.GetRandomFileName()}");
        _steps = steps;
        _target = target;
        _fresh = $"{stem}.saving";
        _backup = $"{stem}.backup";
        _targetExisted = File.Exists(target);
    }

    private bool IsTargetGone => _targetExisted && !File.Exists(_target);

    /// <exception cref="MarkdownFileException">The target does not hold the bytes.</exception>
    public void Run(byte[] bytes)
    {
        if (Try(() => _steps.Write(_fresh, bytes, like: _target)) is { } cannotWrite)
            throw GiveUp(cannotWrite);

        if (Try(() => _steps.Swap(_fresh, _target, _backup)) is { } cannotSwap)
        {
            if (!IsTargetGone)
                throw GiveUp(cannotSwap);
            FinishSwap(cannotSwap);
        }

        Discard(_backup);
    }

    /// <summary>Windows can stop with the old file out of the way and the new one not yet in its place.</summary>
    private void FinishSwap(Exception cause)
    {
        if (Try(() => _steps.Move(_fresh, _target)) is null)
            return;

        if (File.Exists(_backup))
            Try(() => _steps.Move(_backup, _target));
        string old = File.Exists(_backup) ? $", and the old text in {_backup}" : "";
        throw Failure(cause, $" The new text is whole in {_fresh}{old}.");
    }

    private MarkdownFileException GiveUp(Exception cause)
    {
        Discard(_fresh);
        return Failure(cause, _targetExisted ? " The file there is as it was." : "");
    }

    private MarkdownFileException Failure(Exception cause, string whereTheTextIs) =>
        new(FileProblem.CannotWrite, $"Cannot save {_target}: {FileFailures.Explain(cause)}{whereTheTextIs}", cause);

    /// <summary>A leftover that cannot be deleted must neither fail a save nor hide why one failed.</summary>
    private void Discard(string path) => Try(() => _steps.Delete(path));

    private static Exception? Try(Action step)
    {
        try
        {
            step();
            return null;
        }
        catch (Exception error) when (FileFailures.Includes(error))
        {
            return error;
        }
    }
}
