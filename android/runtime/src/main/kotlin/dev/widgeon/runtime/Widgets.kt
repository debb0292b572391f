package dev.widgeon.runtime

import android.content.ComponentName
import android.content.Context

/** The widgets of this app. Apart from [componentOf] and [nameOf], use it only on the worker. */
internal object Widgets {
    const val ASSETS = "widgeon"
    private const val CLASS_PREFIX = "dev.widgeon.widgets.Widget_"

    private val loaded = HashMap<String, Widget>()

    fun get(app: Context, name: String): Widget = loaded.getOrPut(name) {
        Report.openFor(app)
        Widget(app, name)
    }

    fun names(app: Context): List<String> =
        app.assets.list(ASSETS).orEmpty().filter { it.endsWith(".js") }.map { it.removeSuffix(".js") }

    fun all(app: Context): List<Widget> = names(app).map { get(app, it) }

    /**
     * `scripts/apk/receivers.ts` makes these classes. The rule can never change: a renamed receiver loses its copies.
     */
    fun componentOf(app: Context, name: String): ComponentName =
        ComponentName(app.packageName, CLASS_PREFIX + name.replace('-', '_'))

    fun nameOf(app: Context, provider: ComponentName?): String? = names(app).find { componentOf(app, it) == provider }

    fun close() {
        loaded.values.forEach { it.script.close() }
    }
}
