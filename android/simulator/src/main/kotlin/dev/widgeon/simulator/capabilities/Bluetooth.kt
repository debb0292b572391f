package dev.widgeon.simulator.capabilities

import android.Manifest
import android.bluetooth.BluetoothAdapter
import android.bluetooth.BluetoothDevice
import android.content.Intent
import android.content.pm.ActivityInfo
import android.os.Build
import dev.widgeon.simulator.phone.Capability
import dev.widgeon.simulator.phone.Phone
import org.json.JSONObject
import org.robolectric.annotation.Implementation
import org.robolectric.annotation.Implements
import org.robolectric.shadows.ShadowBluetoothAdapter

/** An adapter that is on or off, with no devices. */
internal class Bluetooth(phone: Phone) : Capability(phone, "bluetooth", Manifest.permission.BLUETOOTH_CONNECT) {
    @Volatile
    var on = false
        private set

    override fun set(command: JSONObject) = switch(command.getBoolean(name))

    override fun describe() = on

    override val screen = BluetoothAdapter.ACTION_REQUEST_ENABLE

    override fun visitScreen() {
        requirePermission()
        if (phone.permissions.consent) switch(true)
    }

    override val wakingBroadcasts = setOf(BluetoothDevice.ACTION_ACL_CONNECTED, BluetoothDevice.ACTION_ACL_DISCONNECTED)

    /** Bluetooth is not the system, so it reaches only exported receivers, of apps that may hear it. */
    override fun withholds(broadcast: Intent, receiver: ActivityInfo) =
        broadcast.action.orEmpty().startsWith("android.bluetooth.") && !(receiver.exported && permitted)

    /** `BluetoothAdapter.enable` and `disable`, which refuse apps from API 33. */
    fun switchForApp(on: Boolean): Boolean {
        requirePermission()
        return (Build.VERSION.SDK_INT < Build.VERSION_CODES.TIRAMISU).also { if (it) switch(on) }
    }

    /** The broadcast reaches only a process that is running. */
    private fun switch(on: Boolean) {
        if (this.on == on) return
        this.on = on
        phone.broadcasts.sendFromSystem(Intent(BluetoothAdapter.ACTION_STATE_CHANGED))
    }

    private fun requirePermission() {
        if (!permitted) throw SecurityException("Need $permission permission")
    }
}

@Implements(BluetoothAdapter::class)
public class PhoneBluetooth : ShadowBluetoothAdapter() {
    private val bluetooth: Bluetooth?
        get() = Phone.current?.capability<Bluetooth>()

    @Implementation
    override fun getState(): Int = if (isEnabled) BluetoothAdapter.STATE_ON else BluetoothAdapter.STATE_OFF

    @Implementation override fun isEnabled(): Boolean = bluetooth?.on == true

    @Implementation override fun enable(): Boolean = checkNotNull(bluetooth).switchForApp(true)

    @Implementation override fun disable(): Boolean = checkNotNull(bluetooth).switchForApp(false)
}
