package dev.widgeon.runtime.effects

import android.content.ActivityNotFoundException
import android.content.Context
import android.content.Intent
import dev.widgeon.runtime.Message
import dev.widgeon.runtime.Report
import dev.widgeon.runtime.Seal
import dev.widgeon.runtime.Secrets
import dev.widgeon.runtime.Turn
import dev.widgeon.runtime.Widget
import dev.widgeon.runtime.WidgetFault
import dev.widgeon.runtime.engine.Event
import dev.widgeon.runtime.engine.members
import dev.widgeon.runtime.screens.TapActivity
import org.json.JSONObject

/** The Kotlin half of the file of the same name in `engine/effects/`. */
internal interface Effect {
    /** Runs on the worker, once the new state is saved and drawn. */
    fun run(widget: Widget, turn: Turn, effect: JSONObject)

    /**
     * Runs in the invisible activity, which it must finish. Only effects that a tap or [inForeground] may start have
     * it.
     */
    fun show(activity: TapActivity, effect: JSONObject): Unit = activity.finish()
}

/** An effect that starts an activity and is then done. */
internal abstract class Opening : Effect {
    protected abstract fun intentOf(app: Context, effect: JSONObject): Intent

    override fun run(widget: Widget, turn: Turn, effect: JSONObject) = open(widget.app, effect)

    override fun show(activity: TapActivity, effect: JSONObject) {
        open(activity.applicationContext, effect)
        activity.finish()
    }

    private fun open(app: Context, effect: JSONObject) {
        val intent = intentOf(app, effect)
        val target = intent.dataString?.let(Secrets::hostOf) ?: intent.component?.className ?: intent.action
        try {
            app.startActivity(intent.addFlags(Intent.FLAG_ACTIVITY_NEW_TASK))
        } catch (missing: ActivityNotFoundException) {
            throw WidgetFault("no installed app opens $target", missing)
        } catch (closed: SecurityException) {
            throw WidgetFault("$target does not let this app open it", closed)
        }
    }
}

internal object Effects {
    fun of(effect: JSONObject): Effect = when (val type = effect.getString("type")) {
        "toast" -> Toast
        "openUrl" -> OpenUrl
        "openApp" -> OpenApp
        "openActivity" -> OpenActivity
        "deepLink" -> DeepLink
        "broadcast" -> Broadcast
        "http" -> Http
        "toggleBluetooth" -> ToggleBluetooth
        "requestPermission" -> RequestPermission
        "installedApps" -> InstalledApps
        "appUsage" -> AppUsage
        else ->
            throw WidgetFault(
                "this app has no effect \"$type\"; use those that \"widgeon\" exports, or build and install the APK again",
            )
    }

    /** An effect that fails is reported, and the rest still run. */
    fun run(widget: Widget, turn: Turn, effects: List<JSONObject>) {
        for (effect in effects) Report.guard(widget.name) { of(effect).run(widget, turn, effect) }
    }
}

/** Has the invisible activity show the effect. Android allows that only for a few seconds after a tap. */
internal fun inForeground(widget: Widget, turn: Turn, effect: JSONObject) {
    widget.app.startActivity(
        Message(Message.Kind.OPEN, widget.name, turn.copy, Seal.put(widget.app, effect.toString()))
            .toActivity(widget.app),
    )
}

/** The action that answers an effect. `value` is JSON. */
internal fun replyTo(effect: JSONObject, value: String): Event = Event.Action(effect.getString("reply"), value)

internal fun Intent.putExtras(extras: JSONObject?): Intent = apply {
    for ((name, value) in extras?.members().orEmpty()) {
        when (value) {
            is Boolean -> putExtra(name, value)
            is Int -> putExtra(name, value)
            is Long -> putExtra(name, value)
            is Double -> putExtra(name, value)
            else -> putExtra(name, value.toString())
        }
    }
}
