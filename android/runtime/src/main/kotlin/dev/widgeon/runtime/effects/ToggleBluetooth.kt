package dev.widgeon.runtime.effects

import android.bluetooth.BluetoothAdapter
import android.content.Intent
import android.os.Build
import android.provider.Settings
import dev.widgeon.runtime.Turn
import dev.widgeon.runtime.Widget
import dev.widgeon.runtime.WidgetFault
import dev.widgeon.runtime.screens.TapActivity
import dev.widgeon.runtime.watch.Bluetooth
import org.json.JSONObject

internal object ToggleBluetooth : Effect {
    override fun run(widget: Widget, turn: Turn, effect: JSONObject) = inForeground(widget, turn, effect)

    override fun show(activity: TapActivity, effect: JSONObject) {
        val app = activity.applicationContext
        val adapter = Bluetooth.adapter(app) ?: throw WidgetFault("this phone has no Bluetooth")
        activity.beginVisit()
        val done = activity::endVisit
        val settings = Intent(Settings.ACTION_BLUETOOTH_SETTINGS)
        val appsMayToggle = Build.VERSION.SDK_INT < Build.VERSION_CODES.TIRAMISU
        // Android has no public dialog for turning it off.
        if (!appsMayToggle && adapter.isEnabled) return activity.visit(settings, done)

        RequestPermission.ask(activity, "bluetooth") { granted ->
            @Suppress("DEPRECATION")
            when {
                !granted -> activity.visit(settings, done)
                !appsMayToggle -> activity.visit(Intent(BluetoothAdapter.ACTION_REQUEST_ENABLE), done)
                if (adapter.isEnabled) adapter.disable() else adapter.enable() -> done()
                else -> activity.visit(settings, done)
            }
        }
    }
}
