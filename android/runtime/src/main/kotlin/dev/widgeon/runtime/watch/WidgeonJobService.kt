package dev.widgeon.runtime.watch

import android.app.job.JobParameters
import android.app.job.JobService
import android.content.Context
import dev.widgeon.runtime.Report
import dev.widgeon.runtime.Widget
import dev.widgeon.runtime.Widgets
import dev.widgeon.runtime.Worker
import dev.widgeon.runtime.effects.Http
import dev.widgeon.runtime.engine.Event
import dev.widgeon.runtime.handleFor
import dev.widgeon.runtime.net.ImageDownloads
import java.util.concurrent.ConcurrentHashMap
import kotlin.concurrent.thread

/** Runs periodic subscriptions and everything that uses the network. */
internal class WidgeonJobService : JobService() {
    private val running = ConcurrentHashMap<Int, JobParameters>()

    override fun onStartJob(job: JobParameters): Boolean {
        val task = Task.from(job.extras)
        val app = applicationContext
        if (task.widget !in Widgets.names(app)) return false
        running[job.jobId] = job
        Worker.submit { if (!Report.guard(task.widget) { start(app, job, task) }) jobFinished(job, false) }
        return true
    }

    private fun start(app: Context, job: JobParameters, task: Task) {
        val widget = Widgets.get(app, task.widget)
        if (task.kind == Task.PERIODIC) return finish(job, widget) { it.handleFor(task.owner, Event.Job(task.payload)) }

        // The network has a thread of its own, so that taps do not wait for it.
        val cleartextHosts = widget.script.description.cleartextHosts
        val downloads = widget.renderer.downloads.takeIf { task.kind == Task.IMAGES }
        downloads?.started(task.owner)
        thread(name = "widgeon-network") {
            var deliver: (Widget) -> Unit = {}
            Report.guard(task.widget) {
                deliver =
                    if (task.kind == Task.HTTP) {
                        Http.perform(task, cleartextHosts)
                    } else {
                        ImageDownloads.perform(app, task, cleartextHosts)
                    }
            }
            Worker.submit {
                downloads?.ended(task.owner)
                finish(job, widget, deliver)
            }
        }
    }

    /** A job that Android has stopped will run again, so its result is dropped. */
    private fun finish(job: JobParameters, widget: Widget, deliver: (Widget) -> Unit) {
        if (running[job.jobId] !== job) return
        Report.guard(widget.name) { deliver(widget) }
        running.remove(job.jobId, job)
        jobFinished(job, false)
    }

    override fun onStopJob(job: JobParameters): Boolean {
        running.remove(job.jobId)
        return true
    }
}
