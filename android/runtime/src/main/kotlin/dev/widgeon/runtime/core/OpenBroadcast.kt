package dev.widgeon.runtime.core

import android.content.BroadcastReceiver
import android.content.Context
import android.content.Intent
import dev.widgeon.runtime.platform.Assets
import dev.widgeon.runtime.platform.Components
import dev.widgeon.runtime.report.Report
import java.util.concurrent.ScheduledThreadPoolExecutor
import java.util.concurrent.TimeUnit
import java.util.concurrent.atomic.AtomicInteger
import java.util.concurrent.atomic.AtomicReference

/**
 * A broadcast that is kept open while the worker is busy, which keeps the process alive. Android ends an app that holds
 * one for ten seconds, and any number of slow steps may be due. So a broadcast that has lasted too long is finished from
 * another thread, and the app sends itself a new one, which waits behind the work that is left.
 */
internal class OpenBroadcast(private val app: Context, receiver: BroadcastReceiver) : Runnable {
    private val result = AtomicReference<BroadcastReceiver.PendingResult?>(receiver.goAsync())
    private val alarm = clock.schedule(this, SECONDS, TimeUnit.SECONDS)

    fun finish() {
        alarm.cancel(false)
        relays.set(0)
        result.getAndSet(null)?.finish()
    }

    /** Runs when its time is up. */
    override fun run() {
        val late = result.getAndSet(null) ?: return
        Report.guard("widgeon") {
            if (relays.incrementAndGet() <= MAX_RELAYS) {
                val receiver = Components.providerOf(app, Assets.widgets(app).first())
                app.sendBroadcast(Intent(CARRY_ON).setComponent(receiver).addFlags(Intent.FLAG_RECEIVER_FOREGROUND))
            }
        }
        late.finish()
    }

    private companion object {
        const val CARRY_ON = "dev.widgeon.runtime.CARRY_ON"

        /** Android's ten seconds also cover starting the process, and the surrounding app's own set-up. */
        const val SECONDS = 5L

        /** A worker that has finished nothing in ten minutes is stuck, and Android may have the process. */
        const val MAX_RELAYS = 120
        val relays = AtomicInteger()

        /** Not the main thread, which the surrounding app may be keeping busy. */
        val clock =
            ScheduledThreadPoolExecutor(1).apply {
                removeOnCancelPolicy = true
                setKeepAliveTime(2 * SECONDS, TimeUnit.SECONDS)
                allowCoreThreadTimeOut(true)
            }
    }
}
