package dev.widgeon.runtime.core

import android.content.Context
import dev.widgeon.runtime.platform.Assets
import dev.widgeon.runtime.report.Report

/** The widgets of this app. Use it only on the worker. */
internal object Widgets {
    private val loaded = HashMap<String, Widget>()

    fun get(app: Context, name: String, capabilities: Capabilities): Widget = loaded.getOrPut(name) {
        Report.openFor(app)
        Widget(app, name, capabilities)
    }

    fun all(app: Context, capabilities: Capabilities): List<Widget> =
        Assets.widgets(app).map { get(app, it, capabilities) }

    fun close() {
        loaded.values.forEach { it.script.close() }
    }
}
