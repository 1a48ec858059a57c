using System.Reflection;
using FinalNewline.Build;
using FinalNewline.Cache;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace FinalNewline.Tests.Cache;

[TestClass]
public sealed class ProjectCacheTests
{
    private const int ChangesPerSeed = 25;

    [TestMethod]
    public void After_any_changes_a_build_with_the_cache_says_what_one_without_it_says() => Seeds.Try(12, _ => "", (_, random) =>
    {
        using var project = new ChangingProject(random);
        var changes = new List<string>();
        var answersKept = 0;
        for (var i = 0; i < ChangesPerSeed; i++)
        {
            changes.Add(project.Change());

            var fresh = Said(project.Task(cachePath: null));

            Assert.AreEqual(fresh, Said(project.Task(project.CachePath)), string.Join(", ", changes));
            Assert.AreEqual(fresh, Said(project.Task(project.CachePath)), string.Join(", ", changes));
            answersKept += CacheFile.Read(project.CachePath).Answer is null ? 0 : 1;
        }

        Assert.IsGreaterThan(0, answersKept, "The cache never had an answer, so nothing was tested.");
    });

    [TestMethod]
    public void Every_parameter_of_the_task_is_part_of_the_question()
    {
        using var project = new ChangingProject(new Random(0));
        var parameters = typeof(CheckWhitespace).GetProperties(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly);
        foreach (var parameter in parameters)
        {
            using var usual = project.Task(project.CachePath);
            using var changed = project.Task(project.CachePath);
            parameter.SetValue(changed, OtherValueFor(parameter.PropertyType));

            Assert.AreNotEqual(ProjectCache.KeyOf(usual), ProjectCache.KeyOf(changed), parameter.Name);
        }
    }

    private static object OtherValueFor(Type type)
    {
        if (type == typeof(bool))
        {
            return true;
        }

        if (type == typeof(string))
        {
            return "other";
        }

        var item = new TaskItem("other");
        return type.IsArray ? new ITaskItem[] { item } : item;
    }

    // Only the count of the files that were not read may differ.
    private static string Said(CheckWhitespace task)
    {
        using (task)
        {
            return string.Join('\n', TaskHost.Run(task).Select(line => line.Split(", of which ")[0]));
        }
    }
}
