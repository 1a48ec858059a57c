namespace Microsoft.Build.Framework;

/// <summary>
/// Keeps the task in MSBuild's own process under <c>-mt</c>. MSBuild looks for the attribute by name,
/// so this copy works without a reference that older hosts could not load.
/// </summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
internal sealed class MSBuildMultiThreadableTaskAttribute : Attribute;
