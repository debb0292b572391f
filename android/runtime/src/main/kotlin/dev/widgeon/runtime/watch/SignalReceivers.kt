package dev.widgeon.runtime.watch

import android.content.BroadcastReceiver
import android.content.Context
import android.content.Intent
import dev.widgeon.runtime.AllCapabilities
import dev.widgeon.runtime.core.Receivers
import dev.widgeon.runtime.core.Worker
import dev.widgeon.runtime.engine.Signal

/** Passes a system broadcast on to every state that watches for it. */
internal abstract class SystemReceiver : BroadcastReceiver() {
    protected abstract fun signalOf(action: String?): Signal?

    override fun onReceive(context: Context, intent: Intent) {
        val signal = signalOf(intent.action) ?: return
        val app = context.applicationContext
        Worker.submit(app, this) { Receivers.tell(app, AllCapabilities, signal) }
    }
}

internal class ClockReceiver : SystemReceiver() {
    override fun signalOf(action: String?) = when (action) {
        Intent.ACTION_TIME_CHANGED -> Signal.TIME
        Intent.ACTION_TIMEZONE_CHANGED -> Signal.ZONE
        else -> null
    }
}

internal class LocaleReceiver : SystemReceiver() {
    override fun signalOf(action: String?) = Signal.LOCALE.takeIf { action == Intent.ACTION_LOCALE_CHANGED }
}
