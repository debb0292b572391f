package dev.widgeon.runtime.debug

import android.content.Context
import dev.widgeon.runtime.AllCapabilities
import dev.widgeon.runtime.core.Turn
import dev.widgeon.runtime.core.Widget
import dev.widgeon.runtime.core.Widgets
import dev.widgeon.runtime.core.handle
import dev.widgeon.runtime.engine.Event
import dev.widgeon.runtime.platform.Assets
import dev.widgeon.runtime.platform.quote
import dev.widgeon.runtime.report.WidgetFault
import dev.widgeon.runtime.store.Record
import org.json.JSONObject

/** Carries out a request of `scripts/swap/requests.ts`, and gives its result as JSON. */
internal fun answer(app: Context, request: JSONObject): String = with(request) {
    val type = getString("type")
    if (type == "identify") {
        return quote(app.assets.open("${Assets.FOLDER}/fingerprint").use { String(it.readBytes()) })
    }
    if (type == "check") return SelfCheck(app).run().joinToString(",", "[", "]", transform = Finding::toJson)
    val name = getString("widget")
    if (name !in Assets.widgets(app)) throw WidgetFault("the app has no widget \"$name\"")
    val widget = Widgets.get(app, name, AllCapabilities)
    when (type) {
        "swap" -> widget.swap(getString("source").toByteArray(), optBoolean("reset"), optBoolean("trial"))
        "dispatch" -> widget.handle(Turn(getInt("copy")), Event.Action(getString("action")))
        "rewind" -> widget.rewind(getInt("copy"), getString("data"))
        else -> throw WidgetFault("this app knows no request \"$type\"; build and install the APK again")
    }
    "null"
}

private fun Widget.rewind(copy: Int, data: String) {
    val owner = ownerOf(copy)
    run(script, copy, Event.Draw, data, store.read(copy)?.settings).setAside?.let { throw WidgetFault(it) }
    store.write(owner, (store.read(owner) ?: Record()).copy(data = data))
    copies().filter { ownerOf(it) == owner }.forEach { handle(Turn(it), Event.Draw) }
}
