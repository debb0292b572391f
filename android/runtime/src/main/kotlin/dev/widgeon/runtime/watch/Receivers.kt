package dev.widgeon.runtime.watch

import android.content.BroadcastReceiver
import android.content.ComponentName
import android.content.Context
import android.content.Intent
import android.content.pm.PackageManager
import dev.widgeon.runtime.Report
import dev.widgeon.runtime.Widgets
import dev.widgeon.runtime.Worker
import dev.widgeon.runtime.engine.Signal
import dev.widgeon.runtime.signal
import dev.widgeon.runtime.store.Store

/** Passes a system broadcast on to every state that watches for it. */
internal abstract class SystemReceiver : BroadcastReceiver() {
    protected abstract fun signalOf(action: String?): Signal?

    override fun onReceive(context: Context, intent: Intent) {
        val signal = signalOf(intent.action) ?: return
        val app = context.applicationContext
        Worker.submit(app, this) { Receivers.tell(app, signal) }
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

/** Exported, because Bluetooth runs outside the system's uid. It trusts nothing in the intent: it only looks again. */
internal class BluetoothReceiver : SystemReceiver() {
    override fun signalOf(action: String?) = Signal.BLUETOOTH
}

/**
 * A receiver is enabled once a state watches for it, so that the app is not started for nothing. Any switch makes
 * Android update all the app's widgets, so it is disabled only as a copy is removed: otherwise a timer that `onRefresh`
 * starts would start again as it ends.
 */
internal object Receivers {
    private const val UNDECLARED =
        "the app is not told when the zone or locale changes; subscribe with onZoneChange or onLocaleChange"
    private val BY_SIGNAL =
        mapOf(
            Signal.TIME to ClockReceiver::class.java,
            Signal.ZONE to ClockReceiver::class.java,
            Signal.LOCALE to LocaleReceiver::class.java,
            Signal.BLUETOOTH to BluetoothReceiver::class.java,
        )

    fun tell(app: Context, signal: Signal) {
        for (widget in Widgets.all(app)) Report.guard(widget.name) { widget.signal(signal) }
    }

    fun enable(app: Context, widget: String, wanted: Set<Signal>) {
        for (receiver in receiversFor(wanted)) {
            when (isEnabled(app, receiver)) {
                true -> Unit
                false -> switch(app, receiver, PackageManager.COMPONENT_ENABLED_STATE_ENABLED)
                null -> Report.warn(widget, UNDECLARED)
            }
        }
        if (Signal.BLUETOOTH in wanted) Bluetooth.follow(app)
    }

    fun disableSpare(app: Context) {
        val enabled = receiversFor(BY_SIGNAL.keys).filter { isEnabled(app, it) == true }
        if (enabled.isEmpty()) return
        for (spare in enabled - receiversFor(watchedAnywhere(app))) {
            switch(app, spare, PackageManager.COMPONENT_ENABLED_STATE_DISABLED)
        }
    }

    private fun receiversFor(signals: Set<Signal>) = signals.mapNotNullTo(HashSet()) { BY_SIGNAL[it] }

    private fun watchedAnywhere(app: Context): Set<Signal> = Widgets.all(app).flatMapTo(HashSet()) { widget ->
        (widget.copies() + Store.SHARED).flatMap { widget.store.read(it)?.watch?.signals.orEmpty() }
    }

    private fun switch(app: Context, receiver: Class<*>, state: Int) =
        app.packageManager.setComponentEnabledSetting(ComponentName(app, receiver), state, PackageManager.DONT_KILL_APP)

    /** Null if the APK does not declare the receiver, because none of its widgets can need it. */
    private fun isEnabled(app: Context, receiver: Class<*>): Boolean? = try {
        val component = ComponentName(app, receiver)
        app.packageManager.getReceiverInfo(component, PackageManager.MATCH_DISABLED_COMPONENTS)
        app.packageManager.getComponentEnabledSetting(component) == PackageManager.COMPONENT_ENABLED_STATE_ENABLED
    } catch (_: PackageManager.NameNotFoundException) {
        null
    }
}
