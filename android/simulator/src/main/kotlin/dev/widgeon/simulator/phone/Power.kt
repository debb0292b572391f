package dev.widgeon.simulator.phone

import android.app.job.JobInfo
import android.os.Build

/** What the phone holds back to spare its battery. Each rule names the part of the system server that it follows. */
internal class Power(private val phone: Phone) {
    @Volatile var batterySaver = false

    /** One unbroken stretch of deep Doze. Switching it off and on again stands for a maintenance window. */
    @Volatile var doze = false

    /** Battery use is "Restricted" in the app's settings. */
    @Volatile var restricted = false

    /** Whether the app may still schedule expedited jobs. */
    @Volatile var expeditedQuota = true

    private val saving: Boolean
        get() = batterySaver || doze

    val appInFront: Boolean
        get() = phone.activities.screenOrNull() != null

    /** `AppStateTrackerImpl.areJobsRestricted` and `areAlarmsRestricted`, which make no exception for any kind. */
    private val holdsAll: Boolean
        get() = restricted && !appInFront

    /** When each alarm came while power was being saved. */
    private val deliveries = ArrayList<Long>()

    /** Alarms that a change lets go come at once. */
    fun change(switch: Power.() -> Unit) {
        switch()
        phone.alarms.fireDue()
    }

    /** `JobStatus.canRunInDoze` and `canRunInBatterySaver`. */
    fun holds(job: JobInfo): Boolean = holdsAll || (saving && !job.isExpedited)

    /** `JobServiceContext.executeRunnableJob`: from API 35, only a job that asks for a network passes the firewall. */
    fun cutsOff(job: JobInfo?): Boolean = saving &&
        !(job?.isExpedited == true && (Build.VERSION.SDK_INT < 35 || job.requiredNetwork != null))

    /** When an alarm may come, if at all: `AlarmManagerService.adjustDeliveryTimeBasedOnDeviceIdle` and `…BatterySaver`. */
    fun timeOf(alarm: Alarms.Alarm): Long? {
        if (holdsAll || (saving && !alarm.whileIdle)) return null
        val (quota, window) = if (Build.VERSION.SDK_INT >= 34) 7 to 60 * MINUTE else 1 to 9 * MINUTE
        if (!saving || deliveries.size < quota) return alarm.time
        return maxOf(alarm.time, deliveries[deliveries.size - quota] + window)
    }

    fun countAlarm() {
        if (saving) deliveries += phone.clock.now
    }

    /** The quota runs on the time since boot, so setting the clock does not change it. */
    fun shift(millis: Long) = deliveries.replaceAll { it + millis }

    fun forgetAlarms() = deliveries.clear()

    private companion object {
        const val MINUTE = 60_000L
    }
}
