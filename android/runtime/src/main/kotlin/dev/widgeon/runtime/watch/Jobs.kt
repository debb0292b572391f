package dev.widgeon.runtime.watch

import android.app.job.JobInfo
import android.app.job.JobScheduler
import android.content.ComponentName
import android.content.Context
import android.os.PersistableBundle
import dev.widgeon.runtime.WidgetFault
import dev.widgeon.runtime.engine.PeriodicJob
import dev.widgeon.runtime.service

/** What a job is for. It travels in the job's extras, which Android keeps across a reboot. */
internal data class Task(
    val kind: String,
    val widget: String,
    val owner: Int,
    val payload: String,
    val attempt: Int = 0,
    val chain: Int = 0,
) {
    /** Equal tasks have one id, so asking twice runs one job. The high bit keeps it clear of an app's own small ids. */
    val id: Int
        get() = "$kind $widget $owner ${if (kind == IMAGES) "" else payload}".hashCode() and 0x3fffffff or 0x40000000

    fun toExtras() = PersistableBundle().apply {
        putString("kind", kind)
        putString("widget", widget)
        putInt("owner", owner)
        val pieces = payload.codePoints().toArray().asList().chunked(PIECE) { String(it.toIntArray(), 0, it.size) }
        putStringArray("payload", pieces.toTypedArray())
        putInt("attempt", attempt)
        putInt("chain", chain)
    }

    companion object {
        const val PERIODIC = "periodic"
        const val HTTP = "http"
        const val IMAGES = "images"

        /** From API 33, one string of over 65,535 bytes makes the system give up saving jobs, without a word. */
        private const val PIECE = 10_000

        fun from(extras: PersistableBundle) = with(extras) {
            Task(
                getString("kind", ""),
                getString("widget", ""),
                getInt("owner"),
                getStringArray("payload").orEmpty().joinToString(""),
                getInt("attempt"),
                getInt("chain"),
            )
        }
    }
}

/** Uses JobScheduler itself: WorkManager switches a receiver on and off, and each switch updates every widget. */
internal object Jobs {
    fun pending(app: Context, id: Int): Task? = scheduler(app).getPendingJob(id)?.let { Task.from(it.extras) }

    /** Battery Saver holds back every job but an expedited one, for which the app may have no quota left. */
    fun start(app: Context, task: Task) {
        if (!offer(app, task) { setExpedited(true) }) schedule(app, task) {}
    }

    fun schedule(app: Context, task: Task, configure: JobInfo.Builder.() -> Unit) {
        if (!offer(app, task, configure)) throw WidgetFault("Android refused to schedule a job; make fewer requests")
    }

    private fun offer(app: Context, task: Task, configure: JobInfo.Builder.() -> Unit): Boolean = try {
        val job = JobInfo.Builder(task.id, service(app)).setExtras(task.toExtras()).setPersisted(true).apply(configure)
        scheduler(app).schedule(job.build()) == JobScheduler.RESULT_SUCCESS
    } catch (undeclared: IllegalArgumentException) {
        throw WidgetFault(
            "the app cannot run this job; build and install the APK again (${undeclared.message})",
            undeclared,
        )
    }

    /** A job that is already scheduled is left alone, because scheduling it again would restart its period. */
    fun setPeriodic(app: Context, widget: String, owner: Int, jobs: Set<PeriodicJob>, cancelOthers: Boolean) {
        val wanted = jobs.associateBy { Task(Task.PERIODIC, widget, owner, it.key) }
        val scheduled = scheduled(app, widget, owner).filterKeys { it.kind == Task.PERIODIC }
        if (cancelOthers) for (task in scheduled.keys - wanted.keys) scheduler(app).cancel(task.id)
        for ((task, job) in wanted) {
            if (scheduled[task]?.let { it.requiredNetwork != null } == job.network) continue
            schedule(app, task) {
                // Run late in each period. With the default, a new job may run at once.
                setPeriodic(job.period, maxOf(JobInfo.getMinFlexMillis(), job.period / 10))
                if (job.network) setRequiredNetworkType(JobInfo.NETWORK_TYPE_ANY)
            }
        }
    }

    fun cancel(app: Context, id: Int) = scheduler(app).cancel(id)

    fun cancelAll(app: Context, widget: String, owner: Int) {
        for (task in scheduled(app, widget, owner).keys) scheduler(app).cancel(task.id)
    }

    private fun scheduled(app: Context, widget: String, owner: Int): Map<Task, JobInfo> = scheduler(app)
        .allPendingJobs
        .filter { it.service == service(app) }
        .associateBy { Task.from(it.extras) }
        .filterKeys { it.widget == widget && it.owner == owner }

    private fun scheduler(app: Context) = app.service<JobScheduler>()

    private fun service(app: Context) = ComponentName(app, WidgeonJobService::class.java)
}
