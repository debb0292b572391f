package dev.widgeon.runtime.effects

import android.app.KeyguardManager
import android.app.NotificationManager
import android.content.Context
import android.os.Handler
import android.os.Looper
import dev.widgeon.runtime.Report
import dev.widgeon.runtime.Secrets
import dev.widgeon.runtime.Turn
import dev.widgeon.runtime.Widget
import dev.widgeon.runtime.engine.isDebuggable
import dev.widgeon.runtime.screens.TapActivity
import dev.widgeon.runtime.service
import org.json.JSONObject

/** Android drops a toast from the background unless the app may notify, which from API 33 it may not until asked. */
internal object Toast : Effect {
    override fun run(widget: Widget, turn: Turn, effect: JSONObject) {
        val allowed = widget.app.service<NotificationManager>().areNotificationsEnabled()
        // On the lock screen an activity would have the person unlock the phone, which a toast is not worth.
        if (!allowed && turn.tapped && !widget.app.service<KeyguardManager>().isKeyguardLocked) {
            return inForeground(widget, turn, effect)
        }
        if (!allowed) {
            Report.warn(
                widget.name,
                "Android hides a toast that follows no tap, or one on the lock screen, " +
                    "until notifications are allowed; see requestPermission",
            )
        }
        Handler(Looper.getMainLooper()).post { display(widget.app, effect.getString("text")) }
    }

    override fun show(activity: TapActivity, effect: JSONObject) {
        display(activity.applicationContext, effect.getString("text"))
        activity.finish()
    }

    fun display(app: Context, text: String) {
        val shown = if (app.isDebuggable) text else Secrets.hideLinks(text)
        android.widget.Toast.makeText(app, shown, android.widget.Toast.LENGTH_SHORT).show()
    }
}
