package dev.widgeon.simulator

import android.app.PendingIntent
import android.app.job.JobInfo
import android.content.ComponentName
import android.content.Intent
import android.content.pm.PackageManager
import android.net.Uri
import android.os.PersistableBundle
import android.util.SizeF
import dev.widgeon.simulator.phone.Phone
import dev.widgeon.simulator.report.Refusal
import org.json.JSONArray
import org.json.JSONObject

/**
 * What the system holds for the app, as JSON. One release records it, and every later one is installed on top of it.
 * The app's own files are not part of it: they are in its data folder.
 */
internal class Recording(private val phone: Phone) {
    fun take() = mapOf(
        "now" to phone.clock.now,
        "copies" to
            phone.launcher.copies.map { (id, copy) ->
                mapOf("id" to id, "provider" to phone.widgets.bound[id]?.provider?.className, "widget" to copy.widget)
            },
        "receivers" to phone.app.enabledReceivers(),
        "alarms" to
            phone.alarms.all().map { (operation, alarm) ->
                val intent = checkNotNull(phone.pendingIntents.intentOf(operation))
                mapOf("time" to alarm.time, "waking" to alarm.waking, "whileIdle" to alarm.whileIdle) + describe(intent)
            },
        "jobs" to phone.jobs.all().map { (job, earliest) -> describe(job) + ("earliest" to earliest) },
    )

    /** The intent that a button or an alarm last sent. */
    fun lastSent() = phone.pendingIntents.lastSent?.let { (intent, opens) -> describe(intent) + ("activity" to opens) }

    /** Puts a recording on a new phone, and runs none of the app's code. */
    fun restore(recording: JSONObject) {
        for (copy in recording.getJSONArray("copies").objects()) {
            val id = phone.launcher.place(copy.getString("widget"), listOf(SizeF(320f, 320f)), configure = false)
            val provider = phone.widgets.bound[id]?.provider?.className
            if (id != copy.getInt("id") || provider != copy.getString("provider")) throw Refusal("$copy is lost")
        }
        phone.broadcasts.clear()
        val receivers = recording.getJSONArray("receivers")
        for (index in 0 until receivers.length()) {
            val state = PackageManager.COMPONENT_ENABLED_STATE_ENABLED
            phone.system.packageManager.setComponentEnabledSetting(componentOf(receivers.getString(index)), state, 0)
        }
        for (alarm in recording.getJSONArray("alarms").objects()) {
            val operation = PendingIntent.getBroadcast(phone.system, 0, intentOf(alarm), PendingIntent.FLAG_IMMUTABLE)
            phone.alarms.put(
                operation,
                alarm.getLong("time"),
                alarm.getBoolean("waking"),
                alarm.getBoolean("whileIdle"),
            )
        }
        for (job in recording.getJSONArray("jobs").objects()) phone.jobs.put(jobOf(job), job.getLong("earliest"))
    }

    /** Sends what a recorded button sent. */
    fun press(button: JSONObject) {
        phone.activities.beginTapAllowance()
        val intent = intentOf(button)
        if (button.getBoolean("activity")) phone.activities.start(intent) else phone.broadcasts.sendFromSystem(intent)
    }

    private fun describe(intent: Intent) = mapOf(
        "target" to intent.component?.className,
        "data" to intent.dataString,
        "identifier" to intent.identifier,
        "flags" to intent.flags,
        "switches" to intent.extras?.keySet().orEmpty().associateWith { intent.getBooleanExtra(it, false) },
    )

    private fun intentOf(json: JSONObject) = Intent()
        .setComponent(componentOf(json.getString("target")))
        .setData(Uri.parse(json.getString("data")))
        .setIdentifier(json.getString("identifier"))
        .setFlags(json.getInt("flags"))
        .apply { json.getJSONObject("switches").run { keys().forEach { putExtra(it, getBoolean(it)) } } }

    private fun describe(job: JobInfo) = mapOf(
        "id" to job.id,
        "service" to job.service.className,
        "extras" to extrasOf(job.extras),
        "expedited" to job.isExpedited,
        "network" to (job.requiredNetwork != null),
        "period" to job.intervalMillis,
        "flex" to job.flexMillis,
        "latency" to job.minLatencyMillis,
        "deadline" to job.maxExecutionDelayMillis,
    )

    @Suppress("DEPRECATION")
    private fun extrasOf(extras: PersistableBundle) = extras.keySet().associateWith(extras::get)

    private fun jobOf(json: JSONObject): JobInfo = with(json) {
        val extras = PersistableBundle()
        getJSONObject("extras").run {
            for (key in keys()) {
                when (val value = get(key)) {
                    is Int -> extras.putInt(key, value)
                    is JSONArray -> extras.putStringArray(key, Array(value.length(), value::getString))
                    else -> extras.putString(key, value as String)
                }
            }
        }
        val job = JobInfo.Builder(getInt("id"), componentOf(getString("service"))).setExtras(extras).setPersisted(true)
        if (getBoolean("expedited")) job.setExpedited(true)
        if (getBoolean("network")) job.setRequiredNetworkType(JobInfo.NETWORK_TYPE_ANY)
        if (getLong("period") > 0) job.setPeriodic(getLong("period"), getLong("flex"))
        if (getLong("latency") > 0) job.setMinimumLatency(getLong("latency"))
        if (getLong("deadline") > 0) job.setOverrideDeadline(getLong("deadline"))
        job.build()
    }

    private fun componentOf(className: String) = ComponentName(phone.app.id, className)
}
