package dev.widgeon.runtime.net

import android.app.job.JobInfo
import android.content.Context
import dev.widgeon.runtime.watch.Jobs
import dev.widgeon.runtime.watch.Task

private const val MINUTE = 60_000L

/** The least time between two requests for a picture: when its copy is being drawn anyway, and when it is not. */
private const val LEAST_IF_DRAWN = MINUTE
private const val LEAST_IF_IDLE = 15 * MINUTE

/** The least time before a failure is tried again, and between two waits of one copy's job. */
internal const val IMAGE_PAUSE = 5 * MINUTE

/** When a picture should next be asked for. `drawn` is for a draw that had some cause other than pictures. */
internal fun UrlImage.dueAt(app: Context, now: Long, drawn: Boolean): Long {
    // Another copy's job has it. This copy's own job will wait for that one, and then draw.
    if (ImageDownloads.isFetching(url)) return now
    // A note from the future means that the clock has been set back.
    val note = ImageCache.noteOf(app, url)?.takeIf { it.asked <= now } ?: return now
    val kept = ImageCache.has(app, url)
    val wait =
        when {
            note.failures > 0 -> if (kept && !drawn) maxOf(note.lifetime, LEAST_IF_IDLE) else note.lifetime
            kept -> maxOf(maxAge ?: note.lifetime, if (drawn) LEAST_IF_DRAWN else LEAST_IF_IDLE)
            // It was dropped from a full cache, and fetching it may well drop another.
            else -> if (drawn) IMAGE_PAUSE else Freshness.DEFAULT
        }
    return note.asked + wait
}

/**
 * Keeps one job waiting for each copy that shows pictures from URLs. The job fetches those that are due and draws the
 * copy, and that draw plans the next job. Use it only on the worker.
 */
internal class ImageSchedule(private val app: Context, private val widget: String) {
    private data class Plan(val task: Task, val time: Long?)

    private val planned = HashMap<Int, Plan>()

    /** The copies whose job is under way. Planning would stop it. */
    private val running = HashSet<Int>()
    private var drawnByJob = false

    fun plan(copy: Int, images: Set<UrlImage>) {
        if (copy in running) return
        if (images.isEmpty()) {
            planned.remove(copy)?.let { Jobs.cancel(app, it.task.id) }
            return
        }
        val now = System.currentTimeMillis()
        val due = images.filter { it.dueAt(app, now, drawn = !drawnByJob) <= now }
        val plan = if (due.isEmpty()) planAhead(copy, images, now) else Plan(taskOf(copy, due), null)
        if (plan == planned[copy] && Jobs.pending(app, plan.task.id) != null) return

        // Only a first attempt hurries. Offline it fails at once, so that the log says why there is no picture.
        if (due.any { ImageCache.noteOf(app, it.url) == null || (!drawnByJob && !ImageCache.has(app, it.url)) }) {
            Jobs.start(app, plan.task)
        } else {
            Jobs.schedule(app, plan.task) {
                setRequiredNetworkType(JobInfo.NETWORK_TYPE_ANY)
                plan.time?.let { setMinimumLatency(it - now) }
            }
        }
        planned[copy] = plan
    }

    private fun planAhead(copy: Int, images: Set<UrlImage>, now: Long): Plan {
        val times = images.associateWith { it.dueAt(app, now, drawn = false) }
        val lastAsked = images.maxOf { ImageCache.noteOf(app, it.url)?.asked ?: now }
        val time = maxOf(times.values.min(), lastAsked + IMAGE_PAUSE, now)
        return Plan(taskOf(copy, times.filterValues { it <= time }.keys), time)
    }

    private fun taskOf(copy: Int, images: Collection<UrlImage>): Task =
        Task(Task.IMAGES, widget, copy, images.take(PER_JOB).joinToString("\n"))

    fun started(copy: Int) {
        planned.remove(copy)
        running += copy
    }

    fun ended(copy: Int) {
        running -= copy
    }

    /** Marks a draw as the job's own, which must not make a picture due sooner, or the two would cause each other. */
    fun asJob(draw: () -> Unit) {
        drawnByJob = true
        try {
            draw()
        } finally {
            drawnByJob = false
        }
    }

    fun forget(copy: Int) {
        planned.remove(copy)
    }

    private companion object {
        const val PER_JOB = 20
    }
}
