package dev.widgeon.runtime.platform

import android.content.ComponentName
import android.content.Context

/** What the build has put in the APK. */
internal object Assets {
    const val FOLDER = "widgeon"

    fun widgets(app: Context): List<String> =
        app.assets.list(FOLDER).orEmpty().filter { it.endsWith(".js") }.map { it.removeSuffix(".js") }

    fun widgetOf(app: Context, provider: ComponentName?): String? =
        widgets(app).find { Components.providerOf(app, it) == provider }
}
