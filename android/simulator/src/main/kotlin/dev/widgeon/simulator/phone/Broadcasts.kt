package dev.widgeon.simulator.phone

import android.content.BroadcastReceiver
import android.content.Intent
import android.content.IntentFilter
import android.content.pm.PackageManager
import dev.widgeon.simulator.binder.throughParcel
import org.robolectric.shadow.api.Shadow
import org.robolectric.shadows.ShadowBroadcastPendingResult
import java.util.concurrent.ConcurrentLinkedQueue
import java.util.concurrent.TimeUnit
import java.util.concurrent.TimeoutException

/** Delivers broadcasts as Android does: one at a time, each to a new receiver, which must finish by a deadline. */
internal class Broadcasts(private val phone: Phone) {
    private val queue = ConcurrentLinkedQueue<() -> Unit>()

    /** Seconds for a foreground broadcast. Any other has six times as long. */
    var deadline = 10L

    fun sendFromSystem(intent: Intent) {
        val sent = intent.throughParcel(Intent.CREATOR)
        queue += { deliverToAll(sent) }
    }

    fun sendFromApp(intent: Intent) {
        if (intent.component == null) phone.journal.addIntent("broadcast", intent)
        sendFromSystem(intent)
    }

    fun clear() = queue.clear()

    /** Returns the first sticky broadcast that the filter matches. A receiver is also sent each of them. */
    fun register(process: AppProcess, receiver: BroadcastReceiver?, filter: IntentFilter): Intent? {
        val sticky = phone.capabilities.mapNotNull { it.stickyBroadcast() }.filter { filter.matchAction(it.action) }
        if (receiver != null) {
            val entry = filter to receiver
            process.receivers += entry
            for (intent in sticky) {
                queue += { if (process.alive && entry in process.receivers) deliver(process, intent) { receiver } }
            }
        }
        return sticky.firstOrNull()?.let { Intent(it) }
    }

    fun deliverNext(): Boolean = queue.poll()?.invoke() != null

    private fun deliverToAll(intent: Intent) {
        val process = phone.process
        if (process != null && intent.component == null) {
            for ((filter, receiver) in process.receivers) {
                if (filter.matchAction(intent.action)) {
                    deliver(process, intent) { receiver }
                }
            }
        }
        for (name in manifestReceivers(intent)) {
            phone.running().let { deliver(it, intent) { it.instantiate(name, BroadcastReceiver::class.java) } }
        }
    }

    private fun manifestReceivers(intent: Intent): List<String> {
        val app = phone.app
        val component = intent.component
        val waking = REACH_MANIFESTS + phone.capabilities.flatMap { it.wakingBroadcasts }
        val named =
            when {
                component != null -> listOfNotNull(component.className.takeIf { component.packageName == app.id })
                intent.getPackage() == app.id || (intent.getPackage() == null && intent.action in waking) ->
                    phone.system.packageManager
                        .queryBroadcastReceivers(
                            Intent(intent).setPackage(app.id),
                            PackageManager.MATCH_DISABLED_COMPONENTS,
                        )
                        .map { it.activityInfo }
                        .filter { receiver -> phone.capabilities.none { it.withholds(intent, receiver) } }
                        .map { it.name }
                else -> emptyList()
            }
        return named.filter(app.enabledReceivers()::contains)
    }

    private fun deliver(process: AppProcess, intent: Intent, receiverOf: () -> BroadcastReceiver) {
        val result =
            BroadcastReceiver.PendingResult(
                0,
                null,
                null,
                BroadcastReceiver.PendingResult.TYPE_COMPONENT,
                false,
                false,
                null,
                0,
                0,
            )
        val received =
            process.run("a receiver") {
                val receiver = receiverOf()
                receiver.pendingResult = result
                receiver.onReceive(process.context, Intent(intent))
                // `goAsync` takes the result away from the receiver.
                receiver.pendingResult?.finish()
            }
        if (!received) return
        val seconds = if (intent.flags and Intent.FLAG_RECEIVER_FOREGROUND != 0) deadline else deadline * 6
        val began = System.nanoTime()
        try {
            Shadow.extract<ShadowBroadcastPendingResult>(result).future.get(seconds, TimeUnit.SECONDS)
        } catch (_: TimeoutException) {
            phone.journal.error("the app is not responding: a broadcast took more than $seconds s")
            return phone.kill()
        }
        // A slow receiver may have finished with work still going on, which only another broadcast protects.
        if (System.nanoTime() - began > SLOW_NANOS && process.isBusy() && !deliverNext()) {
            phone.journal.error("the app is still at work with no broadcast open, so Android may freeze or end it")
        }
    }

    private companion object {
        const val SLOW_NANOS = 4_000_000_000

        /** Since Android 8, only these implicit broadcasts, and a few of capabilities, reach a manifest's receiver. */
        val REACH_MANIFESTS =
            setOf(
                Intent.ACTION_TIME_CHANGED,
                Intent.ACTION_TIMEZONE_CHANGED,
                Intent.ACTION_LOCALE_CHANGED,
                Intent.ACTION_BOOT_COMPLETED,
            )
    }
}
