package dev.widgeon.simulator.capabilities

import android.content.Context
import android.content.Intent
import android.os.BatteryManager
import dev.widgeon.simulator.phone.AppContext
import dev.widgeon.simulator.phone.Capability
import dev.widgeon.simulator.phone.Phone
import dev.widgeon.simulator.report.Refusal
import org.json.JSONObject
import org.robolectric.Shadows.shadowOf
import kotlin.math.roundToInt

private const val FULL = 100

/** Stands in for `BatteryService`. The level changes only when it is set, and the charger is a mains one. */
internal class Battery(phone: Phone) : Capability(phone, "battery") {
    private data class Charge(val percent: Int, val plugged: Boolean) {
        val status: Int
            get() = when {
                !plugged -> BatteryManager.BATTERY_STATUS_DISCHARGING
                percent == FULL -> BatteryManager.BATTERY_STATUS_FULL
                else -> BatteryManager.BATTERY_STATUS_CHARGING
            }
    }

    @Volatile private var charge = Charge(percent = 80, plugged = false)

    override fun set(command: JSONObject) {
        val wanted = command.getJSONObject(name)
        val next =
            Charge(
                if (wanted.has("level")) percentOf(wanted.get("level")) else charge.percent,
                if (wanted.has("charging")) wanted.getBoolean("charging") else charge.plugged,
            )
        if (next == charge) return
        charge = next
        updateManager()
        phone.broadcasts.sendFromSystem(stickyBroadcast())
    }

    override fun describe() = mapOf("level" to charge.percent.toDouble() / FULL, "charging" to charge.plugged)

    override fun systemService(service: String, context: AppContext): Any? =
        if (service == Context.BATTERY_SERVICE) updateManager() else null

    /** No receiver in a manifest gets it, so a change never starts a dead process. */
    override fun stickyBroadcast(): Intent = with(charge) {
        Intent(Intent.ACTION_BATTERY_CHANGED)
            .addFlags(Intent.FLAG_RECEIVER_REGISTERED_ONLY)
            .putExtra(BatteryManager.EXTRA_PRESENT, true)
            .putExtra(BatteryManager.EXTRA_LEVEL, percent)
            .putExtra(BatteryManager.EXTRA_SCALE, FULL)
            .putExtra(BatteryManager.EXTRA_STATUS, status)
            .putExtra(BatteryManager.EXTRA_PLUGGED, if (plugged) BatteryManager.BATTERY_PLUGGED_AC else 0)
    }

    private fun percentOf(level: Any): Int {
        val fraction =
            (level as? Number)?.toDouble()?.takeIf { it in 0.0..1.0 }
                ?: throw Refusal("$level is not a battery level; give a number from 0 to 1, such as 0.5")
        return (fraction * FULL).roundToInt()
    }

    private fun updateManager(): BatteryManager? = phone.system.getSystemService(BatteryManager::class.java)?.also {
        val properties =
            mapOf(
                BatteryManager.BATTERY_PROPERTY_CAPACITY to charge.percent,
                BatteryManager.BATTERY_PROPERTY_STATUS to charge.status,
            )
        for ((id, value) in properties) {
            shadowOf(it).setIntProperty(id, value)
            shadowOf(it).setLongProperty(id, value.toLong())
        }
        shadowOf(it).setIsCharging(charge.plugged)
    }
}
