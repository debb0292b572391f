package dev.widgeon.runtime.capabilities

import android.content.Context
import android.content.Intent
import dev.widgeon.runtime.core.Effect
import dev.widgeon.runtime.core.Turn
import dev.widgeon.runtime.core.Widget
import dev.widgeon.runtime.core.replyTo
import dev.widgeon.runtime.platform.quote
import org.json.JSONObject
import java.text.Collator

internal object InstalledApps : Effect {
    override fun run(widget: Widget, turn: Turn, effect: JSONObject) {
        val apps =
            launchable(widget.app)
                .mapValues { it.value() }
                .entries
                .sortedWith(compareBy(Collator.getInstance()) { it.value })
        turn.replies +=
            replyTo(
                effect,
                apps.joinToString(",", "[", "]") { (id, name) -> """{"id":${quote(id)},"name":${quote(name)}}""" },
            )
    }

    /**
     * Other apps that have a launcher icon, by id. Reading a name opens that app's resources, so it is left until
     * needed.
     */
    fun launchable(app: Context): Map<String, () -> String> {
        val packages = app.packageManager
        return packages
            .queryIntentActivities(Intent(Intent.ACTION_MAIN).addCategory(Intent.CATEGORY_LAUNCHER), 0)
            .filter { it.activityInfo.packageName != app.packageName }
            .associate { it.activityInfo.packageName to { it.loadLabel(packages).toString() } }
    }
}
