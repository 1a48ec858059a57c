using FinalNewline.Planning;

namespace FinalNewline.Running;

/// <summary>
/// Plans files as the workers come to them, so that one thread checks while another plans. The planner still sees the files one at
/// a time and in order.
/// </summary>
internal sealed class PlanQueue(Planner planner, List<FileRequest> requests)
{
    // A thread that plans stays this far ahead, so that the others rarely wait for it.
    private const int Lead = 256;

    private readonly FilePlan[] _plans = new FilePlan[requests.Count];
    private volatile int _planned;

    public FilePlan this[int index]
    {
        get
        {
            if (index >= _planned || (index % (Lead / 2) == 0))
            {
                PlanUpTo(Math.Min(index + Lead, _plans.Length), CancellationToken.None);
            }

            return _plans[index];
        }
    }

    public void PlanAll(CancellationToken cancellation) => PlanUpTo(_plans.Length, cancellation);

    private void PlanUpTo(int end, CancellationToken cancellation)
    {
        lock (_plans)
        {
            while (_planned < end)
            {
                cancellation.ThrowIfCancellationRequested();
                _plans[_planned] = planner.Plan(requests[_planned]);
                _planned++;
            }
        }
    }
}
