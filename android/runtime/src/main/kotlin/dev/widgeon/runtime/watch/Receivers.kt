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
 * The receivers are on while the app has any copy, and otherwise off, so that it is not started for nothing. They do
 * not follow what the states watch for, because any switch makes Android blank all the app's widgets and update them.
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

    /** A state has begun to watch for these. */
    fun watch(app: Context, widget: String, wanted: Set<Signal>) {
        for (receiver in wanted.mapNotNullTo(HashSet()) { BY_SIGNAL[it] }) {
            when (isEnabled(app, receiver)) {
                true -> Unit
                false -> followCopies(app)
                null -> Report.warn(widget, UNDECLARED)
            }
        }
        if (Signal.BLUETOOTH in wanted) Bluetooth.follow(app)
    }

    fun followCopies(app: Context) {
        val placed by lazy { Widgets.all(app).any { it.copies().isNotEmpty() } }
        for (receiver in BY_SIGNAL.values.toSet()) {
            val enabled = isEnabled(app, receiver) ?: continue
            if (enabled != placed) switch(app, receiver, on = placed)
        }
    }

    private fun switch(app: Context, receiver: Class<*>, on: Boolean) = app.packageManager.setComponentEnabledSetting(
        ComponentName(app, receiver),
        if (on) PackageManager.COMPONENT_ENABLED_STATE_ENABLED else PackageManager.COMPONENT_ENABLED_STATE_DISABLED,
        PackageManager.DONT_KILL_APP,
    )

    /** Null if the APK does not declare the receiver, because none of its widgets can need it. */
    private fun isEnabled(app: Context, receiver: Class<*>): Boolean? = try {
        val component = ComponentName(app, receiver)
        app.packageManager.getReceiverInfo(component, PackageManager.MATCH_DISABLED_COMPONENTS)
        app.packageManager.getComponentEnabledSetting(component) == PackageManager.COMPONENT_ENABLED_STATE_ENABLED
    } catch (_: PackageManager.NameNotFoundException) {
        null
    }
}
