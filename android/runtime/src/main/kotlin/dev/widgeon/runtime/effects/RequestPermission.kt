package dev.widgeon.runtime.effects

import android.Manifest
import android.app.AppOpsManager
import android.app.NotificationManager
import android.content.Context
import android.content.Intent
import android.content.pm.PackageManager
import android.os.Build
import android.os.Process
import android.provider.Settings
import dev.widgeon.runtime.Turn
import dev.widgeon.runtime.Widget
import dev.widgeon.runtime.WidgetFault
import dev.widgeon.runtime.net.LocalNetwork
import dev.widgeon.runtime.screens.TapActivity
import dev.widgeon.runtime.service
import org.json.JSONObject

internal object RequestPermission : Effect {
    override fun run(widget: Widget, turn: Turn, effect: JSONObject) {
        val permission = effect.getString("permission")
        val granted = isGranted(widget.app, permission)
        if (!granted && !isDeclared(widget.app, permission)) {
            throw WidgetFault("the app does not declare \"$permission\"; add it to the widget's `permissions`")
        }
        // With no tap Android would show nothing, so the answer is the present one.
        if (granted || !turn.tapped) {
            turn.replies += replyTo(effect, granted.toString())
        } else {
            inForeground(widget, turn, effect)
        }
    }

    override fun show(activity: TapActivity, effect: JSONObject) {
        val permission = effect.getString("permission")
        activity.beginVisit(permission, effect.getString("reply"))
        ask(activity, permission) { activity.endVisit() }
    }

    fun ask(activity: TapActivity, permission: String, then: (Boolean) -> Unit) {
        val app = activity.applicationContext
        val answer = { then(isGranted(app, permission)) }
        when {
            isGranted(app, permission) -> answer()
            permission == "usage" -> activity.visit(Intent(Settings.ACTION_USAGE_ACCESS_SETTINGS), answer)
            permission == "localNetwork" -> activity.request(LocalNetwork.PERMISSION, answer)
            permission == "bluetooth" -> activity.request(Manifest.permission.BLUETOOTH_CONNECT, answer)
            Build.VERSION.SDK_INT >= Build.VERSION_CODES.TIRAMISU ->
                activity.request(Manifest.permission.POST_NOTIFICATIONS, answer)
            else ->
                activity.visit(
                    Intent(Settings.ACTION_APP_NOTIFICATION_SETTINGS)
                        .putExtra(Settings.EXTRA_APP_PACKAGE, app.packageName),
                    answer,
                )
        }
    }

    private fun isDeclared(app: Context, permission: String): Boolean {
        val name =
            when (permission) {
                "bluetooth" -> Manifest.permission.BLUETOOTH_CONNECT
                "localNetwork" -> LocalNetwork.PERMISSION
                "usage" -> Manifest.permission.PACKAGE_USAGE_STATS
                else -> Manifest.permission.POST_NOTIFICATIONS
            }
        return name in
            app.packageManager
                .getPackageInfo(app.packageName, PackageManager.GET_PERMISSIONS)
                .requestedPermissions
                .orEmpty()
    }

    fun isGranted(app: Context, permission: String): Boolean = when (permission) {
        "bluetooth" ->
            app.checkSelfPermission(Manifest.permission.BLUETOOTH_CONNECT) == PackageManager.PERMISSION_GRANTED
        "localNetwork" -> LocalNetwork.isAllowed(app)
        "notifications" -> app.service<NotificationManager>().areNotificationsEnabled()
        "usage" ->
            app.service<AppOpsManager>()
                .unsafeCheckOpNoThrow(AppOpsManager.OPSTR_GET_USAGE_STATS, Process.myUid(), app.packageName) ==
                AppOpsManager.MODE_ALLOWED
        else -> throw WidgetFault("there is no permission \"$permission\"")
    }
}
