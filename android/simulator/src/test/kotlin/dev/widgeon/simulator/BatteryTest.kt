package dev.widgeon.simulator

import android.content.BroadcastReceiver
import android.content.Context
import android.content.Intent
import android.content.IntentFilter
import android.os.BatteryManager
import android.os.BatteryManager.BATTERY_PLUGGED_AC
import android.os.BatteryManager.BATTERY_STATUS_CHARGING
import android.os.BatteryManager.BATTERY_STATUS_DISCHARGING
import android.os.BatteryManager.BATTERY_STATUS_FULL
import dev.widgeon.simulator.capabilities.Battery
import dev.widgeon.simulator.report.Refusal
import org.json.JSONObject
import org.junit.Assert.assertEquals
import org.junit.Assert.assertNull
import org.junit.Assert.assertThrows
import org.junit.Assert.assertTrue
import org.junit.Test

/** The battery, as an app and as the simulator's commands see it. */
internal class BatteryTest : PhoneTest() {
    private val changes
        get() = IntentFilter(Intent.ACTION_BATTERY_CHANGED)

    private fun set(json: String) {
        phone.capability<Battery>().set(JSONObject("""{"battery":$json}"""))
        phone.settle()
    }

    private fun sticky() = checkNotNull(app.registerReceiver(null, changes))

    private fun levelOf(intent: Intent) = intent.getIntExtra(BatteryManager.EXTRA_LEVEL, -1)

    @Test
    fun `the sticky broadcast, the manager and the home screen agree`() {
        val manager = checkNotNull(app.getSystemService(BatteryManager::class.java))
        val steps =
            listOf(
                "{}" to Triple(80, BATTERY_STATUS_DISCHARGING, 0),
                """{"level":0.57}""" to Triple(57, BATTERY_STATUS_DISCHARGING, 0),
                """{"charging":true}""" to Triple(57, BATTERY_STATUS_CHARGING, BATTERY_PLUGGED_AC),
                """{"level":0.999}""" to Triple(100, BATTERY_STATUS_FULL, BATTERY_PLUGGED_AC),
                """{"level":0,"charging":false}""" to Triple(0, BATTERY_STATUS_DISCHARGING, 0),
            )
        for ((change, expected) in steps) {
            set(change)
            val (level, status, plugged) = expected
            val intent = sticky()
            assertEquals(
                listOf(level, 100, status, plugged),
                listOf("level", "scale", "status", "plugged").map { intent.getIntExtra(it, -1) },
            )
            assertTrue(intent.getBooleanExtra("present", false))
            assertEquals(level, manager.getIntProperty(BatteryManager.BATTERY_PROPERTY_CAPACITY))
            assertEquals(status, manager.getIntProperty(BatteryManager.BATTERY_PROPERTY_STATUS))
            assertEquals(plugged != 0, manager.isCharging)
            assertEquals(
                mapOf("level" to level / 100.0, "charging" to (plugged != 0)),
                phone.capability<Battery>().describe(),
            )
        }
        assertNull(app.registerReceiver(null, IntentFilter(Intent.ACTION_TIME_CHANGED)))
    }

    @Test
    fun `a registered receiver hears the present level and each change, and a dead process hears nothing`() {
        val heard = mutableListOf<Int>()
        val receiver =
            object : BroadcastReceiver() {
                override fun onReceive(context: Context, intent: Intent) {
                    heard += levelOf(intent)
                }
            }
        app.registerReceiver(receiver, changes)
        listOf(0.5, 0.501, 0.4).forEach { set("""{"level":$it}""") }
        phone.kill()
        set("""{"level":0.3}""")
        assertNull(phone.process)
        assertEquals(listOf(80, 50, 40), heard)
        phone.reboot()
        assertEquals(30, levelOf(sticky()))
    }

    @Test
    fun `a level that is not from 0 to 1 is refused, and changes nothing`() {
        for (level in listOf("57", "-0.1", "null", "\"low\"")) {
            val refusal = assertThrows(Refusal::class.java) { set("""{"level":$level,"charging":true}""") }
            assertTrue("from 0 to 1" in refusal.message.orEmpty())
        }
        assertEquals(mapOf("level" to 0.8, "charging" to false), phone.capability<Battery>().describe())
    }
}
