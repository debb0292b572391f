package dev.widgeon.simulator.phone

import android.app.ActivityManager
import android.app.ActivityManager.RunningAppProcessInfo
import android.app.AlarmManager
import android.appwidget.AppWidgetManager
import android.content.BroadcastReceiver
import android.content.Context
import android.content.ContextWrapper
import android.content.Intent
import android.content.IntentFilter
import android.content.pm.ApplicationInfo
import android.content.pm.PackageManager
import android.os.Bundle
import android.os.Handler
import android.os.IInterface
import android.os.PowerManager
import android.os.Process
import dev.widgeon.simulator.binder.construct
import org.robolectric.Shadows.shadowOf
import java.io.File
import java.util.concurrent.ConcurrentHashMap

/**
 * The app's view of the phone: its own resources and folders, and the real managers in front of the stand-in services.
 */
internal class AppContext(private val phone: Phone, private val process: AppProcess) :
    ContextWrapper(phone.system.createPackageContext(process.app.id, 0)) {
    private val app = process.app
    private val managers = ConcurrentHashMap<String, Any>()

    override fun getApplicationContext(): Context = this

    override fun getApplicationInfo(): ApplicationInfo = app.info

    override fun getOpPackageName(): String = app.id

    override fun getPackageManager(): PackageManager = phone.system.packageManager

    override fun getFilesDir(): File = app.filesFolder.apply { mkdirs() }

    override fun getCacheDir(): File = app.cacheFolder.apply { mkdirs() }

    override fun getCodeCacheDir(): File = app.codeCacheFolder.apply { mkdirs() }

    override fun getNoBackupFilesDir(): File = app.noBackupFolder.apply { mkdirs() }

    override fun getSystemService(name: String): Any? = when (name) {
        APPWIDGET_SERVICE -> managers.getOrPut(name) { AppWidgetManager(this, phone.widgets.binder) }
        ALARM_SERVICE -> manager(AlarmManager::class.java, phone.alarms.binder)
        JOB_SCHEDULER_SERVICE -> manager(Class.forName("android.app.JobSchedulerImpl"), phone.jobs.binder)
        POWER_SERVICE ->
            phone.system.getSystemService(PowerManager::class.java)?.also {
                shadowOf(it).setIsPowerSaveMode(phone.power.batterySaver)
                shadowOf(it).setIsDeviceIdleMode(phone.power.doze)
            }
        ACTIVITY_SERVICE ->
            phone.system.getSystemService(ActivityManager::class.java)?.also {
                val own = RunningAppProcessInfo(app.id, Process.myPid(), arrayOf(app.id))
                if (!phone.power.appInFront) own.importance = RunningAppProcessInfo.IMPORTANCE_SERVICE
                shadowOf(it).setProcesses(listOf(own))
                shadowOf(it).setBackgroundRestricted(phone.power.restricted)
            }
        else ->
            phone.capabilities.firstNotNullOfOrNull { it.systemService(name, this) }
                ?: phone.system.getSystemService(name)
    }

    /** The process's one manager of a type: the framework's real class, in front of a stand-in's binder. */
    fun manager(type: Class<*>, binder: IInterface): Any =
        managers.getOrPut(type.name) { construct(type, binder, this) }

    override fun checkSelfPermission(permission: String): Int =
        if (phone.permissions.holds(permission)) PackageManager.PERMISSION_GRANTED else PackageManager.PERMISSION_DENIED

    override fun sendBroadcast(intent: Intent) = phone.broadcasts.sendFromApp(intent)

    override fun registerReceiver(receiver: BroadcastReceiver?, filter: IntentFilter): Intent? =
        phone.broadcasts.register(process, receiver, filter)

    override fun registerReceiver(receiver: BroadcastReceiver?, filter: IntentFilter, flags: Int): Intent? =
        registerReceiver(receiver, filter)

    override fun registerReceiver(
        receiver: BroadcastReceiver?,
        filter: IntentFilter,
        permission: String?,
        handler: Handler?,
    ): Intent? = registerReceiver(receiver, filter).also {
        check(permission == null || app.declares(permission)) { "no sender holds $permission" }
    }

    override fun unregisterReceiver(receiver: BroadcastReceiver) {
        process.receivers.removeAll { it.second === receiver }
    }

    override fun startActivity(intent: Intent) = phone.activities.startFromApp(intent)

    override fun startActivity(intent: Intent, options: Bundle?) = startActivity(intent)
}
