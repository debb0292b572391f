package dev.widgeon.runtime.capabilities

import android.appwidget.AppWidgetManager
import android.content.Intent
import dev.widgeon.runtime.core.Effect
import dev.widgeon.runtime.core.Turn
import dev.widgeon.runtime.core.Widget
import dev.widgeon.runtime.platform.putExtras
import dev.widgeon.runtime.report.WidgetFault
import org.json.JSONObject

internal object Broadcast : Effect {
    override fun run(widget: Widget, turn: Turn, effect: JSONObject) {
        val action = effect.getString("action")
        if (action.startsWith("android.")) throw WidgetFault("a widget cannot broadcast Android's own action $action")
        val intent = Intent(action).setPackage(widget.app.packageName).putExtras(effect.getJSONObject("extras"))
        widget.app.sendBroadcast(intent.putExtra(AppWidgetManager.EXTRA_APPWIDGET_ID, turn.copy))
    }
}
