package dev.widgeon.runtime.schedule

import android.app.ActivityManager
import android.app.ActivityManager.RunningAppProcessInfo
import android.content.Context
import android.os.Build
import android.os.PowerManager
import dev.widgeon.runtime.platform.service

/** What the phone's care for its battery means for jobs and alarms. */
internal object Power {
    const val RESTRICTED =
        "the app's battery use is Restricted, so Android runs none of its jobs; " +
            "choose Optimized under Battery in the app's settings"

    /** Whether Battery Saver or deep Doze is on. Light Doze has the firewall too, but leaves alarms alone. */
    fun rationsAlarms(app: Context): Boolean = app.service<PowerManager>().run { isPowerSaveMode || isDeviceIdleMode }

    /**
     * Whether Battery Saver or Doze would keep a job from the network unless it has asked for one. Until API 35 an
     * expedited job passes the firewall anyway.
     */
    fun mustAskForNetwork(app: Context, expedited: Boolean): Boolean {
        if (expedited && Build.VERSION.SDK_INT < Build.VERSION_CODES.VANILLA_ICE_CREAM) return false
        return rationsAlarms(app) ||
            (Build.VERSION.SDK_INT >= Build.VERSION_CODES.TIRAMISU && app.service<PowerManager>().isDeviceLightIdleMode)
    }

    /** Whether no job will run, because the person has restricted the app and is not using it. */
    fun isRestricted(app: Context): Boolean {
        val activities = app.service<ActivityManager>()
        return activities.isBackgroundRestricted &&
            activities.runningAppProcesses.orEmpty().none { it.importance <= RunningAppProcessInfo.IMPORTANCE_VISIBLE }
    }
}
