package dev.widgeon.runtime.schedule

import android.app.AlarmManager
import android.app.PendingIntent
import android.content.Context
import dev.widgeon.runtime.engine.AlarmKind
import dev.widgeon.runtime.platform.Message
import dev.widgeon.runtime.platform.service

internal object Alarms {
    private const val HOUR = 3_600_000L

    /** Android sets no alarm nearer than this. */
    private const val LEAST_LEAD = 5_000L

    /** Long enough after its time for the alarm itself to have come, and to have cancelled its backstop. */
    private const val BACKSTOP_DELAY = 60_000L

    /** Before API 34, the least time between two of an app's alarms while power is saved. */
    private const val QUOTA_SPACING = 540_000L

    /** Sets a state's alarm of one kind, or cancels it if `due` is null. */
    fun set(app: Context, widget: String, owner: Int, kind: AlarmKind, due: Long?) {
        val manager = app.service<AlarmManager>()
        fun change(name: String, set: (due: Long, operation: PendingIntent) -> Unit) {
            val intent = Message(Message.Kind.ALARM, widget, owner, name).toReceiver(app)
            val flags = PendingIntent.FLAG_IMMUTABLE or if (due == null) PendingIntent.FLAG_NO_CREATE else 0
            val operation = PendingIntent.getBroadcast(app, 0, intent, flags) ?: return
            if (due != null) return set(due, operation)
            manager.cancel(operation)
            operation.cancel()
        }
        change(kind.word) { time, operation ->
            when (kind) {
                AlarmKind.LOOSE -> manager.set(AlarmManager.RTC, time, operation)
                AlarmKind.PUNCTUAL -> manager.set(AlarmManager.RTC, approach(time), operation)
                AlarmKind.WAKING -> manager.setAndAllowWhileIdle(AlarmManager.RTC_WAKEUP, time, operation)
            }
        }
        if (kind == AlarmKind.WAKING) change("approach") { time, operation -> closeIn(app, time, operation) }
        // Battery Saver holds back plain alarms even while the screen is on, and lets a few of this sort through.
        if (kind == AlarmKind.PUNCTUAL) {
            change("backstop") { time, operation ->
                manager.setAndAllowWhileIdle(AlarmManager.RTC, time + BACKSTOP_DELAY, operation)
            }
        }
    }

    /**
     * Wakes the phone before `due`, so that the timer's own alarm is set again with less room to be late. Under Doze and
     * Battery Saver an app gets only about seven alarms an hour, which closing in must not use up, so this is a plain
     * alarm. The exception is a long timer on a phone that is not yet saving power. That may spend one, since Doze could
     * otherwise make it late by three quarters of its length.
     */
    private fun closeIn(app: Context, due: Long, operation: PendingIntent) {
        val manager = app.service<AlarmManager>()
        val time = approach(due)
        if (due - time >= QUOTA_SPACING && !Power.rationsAlarms(app)) {
            manager.setAndAllowWhileIdle(AlarmManager.RTC_WAKEUP, time, operation)
        } else {
            manager.set(AlarmManager.RTC_WAKEUP, time, operation)
        }
    }

    /**
     * Exact alarms need a permission that people must grant by hand, and any other may be late by three quarters of its
     * delay, up to an hour. So the alarm is set early enough to come by `due` at the latest, and then again for the
     * rest.
     */
    private fun approach(due: Long): Long {
        val early = minOf(HOUR, (due - System.currentTimeMillis()) * 3 / 7 + 1)
        return if (early < LEAST_LEAD) due else due - early
    }
}
