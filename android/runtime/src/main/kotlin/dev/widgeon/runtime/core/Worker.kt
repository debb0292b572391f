package dev.widgeon.runtime.core

import android.content.BroadcastReceiver
import android.content.Context
import android.os.Handler
import android.os.Looper
import dev.widgeon.runtime.engine.QuickJsStart
import dev.widgeon.runtime.report.Report
import java.util.concurrent.ArrayBlockingQueue

/** The one thread that owns QuickJS and the stored state. It takes tasks in the order they were given. */
internal object Worker {
    /** Well above QuickJS's own stack limit, so that runaway recursion is an error and not a crash. */
    private const val STACK_BYTES = 4L shl 20

    private val handler = Loop().also { Thread(null, it, "widgeon", STACK_BYTES).start() }.handler.take()

    fun submit(task: () -> Unit) {
        handler.post { Report.guard("widgeon", task) }
    }

    /** Keeps the broadcast open, and so the process alive, until the task is done. */
    fun submit(app: Context, receiver: BroadcastReceiver, task: () -> Unit) {
        val broadcast = OpenBroadcast(app, receiver)
        submit {
            try {
                task()
            } finally {
                broadcast.finish()
            }
        }
    }
}

/** Not a lambda in [Worker]: that would be a method of a class whose initialiser is waiting for it. */
private class Loop : Runnable {
    val handler = ArrayBlockingQueue<Handler>(1)

    override fun run() {
        QuickJsStart.begin()
        Looper.prepare()
        handler.add(Handler(checkNotNull(Looper.myLooper())))
        Looper.loop()
        QuickJsStart.await()
        Widgets.close()
    }
}
