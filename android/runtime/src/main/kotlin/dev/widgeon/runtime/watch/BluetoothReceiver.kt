package dev.widgeon.runtime.watch

import android.content.BroadcastReceiver
import android.content.Context
import android.content.Intent
import dev.widgeon.runtime.AllCapabilities
import dev.widgeon.runtime.core.Receivers

/** Exported, because Bluetooth runs outside the system's uid. It trusts nothing in the intent: it only looks again. */
internal class BluetoothReceiver : BroadcastReceiver() {
    override fun onReceive(context: Context, intent: Intent) =
        Receivers.sourceChanged(context.applicationContext, AllCapabilities, "bluetooth", this)
}
