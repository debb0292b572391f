package dev.widgeon.runtime.core

import dev.widgeon.runtime.report.WidgetFault
import org.json.JSONObject

/** Finds capabilities by name. The list is made at the first question, so a tap that needs none loads none. */
internal abstract class Capabilities {
    private val all by lazy(::list)

    protected abstract fun list(): List<Capability>

    val sources: List<Source>
        get() = all.filterIsInstance<Source>()

    val pictureFetcher: PictureFetcher
        get() = all.filterIsInstance<PictureFetcher>().single()

    fun effect(effect: JSONObject): Effect {
        val type = effect.getString("type")
        return all.filterIsInstance<Effect>().find { type in it.effects } ?: throw WidgetFault(lacks("effect", type))
    }

    fun sourceOrNull(name: String): Source? = sources.find { it.source == name }

    fun source(name: String): Source = sourceOrNull(name) ?: throw WidgetFault(lacks("source", name))

    fun permission(name: String): Permission = all.filterIsInstance<Permission>().find { it.permission == name }
        ?: throw WidgetFault("there is no permission \"$name\"")

    fun jobKind(name: String): JobKind = all.filterIsInstance<JobKind>().find { it.jobKind == name }
        ?: throw WidgetFault("dropped a job of the kind \"$name\", which this app does not have")

    fun lacks(role: String, name: String): String =
        "this app has no $role \"$name\"; use those that \"widgeon\" exports, or build and install the APK again"
}
