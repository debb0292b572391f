package dev.widgeon.simulator.phone

import dev.widgeon.simulator.report.Refusal
import java.util.concurrent.ConcurrentHashMap

/** What the app may do. Nothing counts unless its manifest declares it. */
internal class Permissions(private val phone: Phone) {
    private val granted = ConcurrentHashMap.newKeySet<String>()

    /** Those that a person must grant, by the name of their capability. */
    private val asked: Map<String, String> by lazy {
        phone.capabilities.mapNotNull { it.permission?.let { permission -> it.name to permission } }.toMap()
    }

    /** How the simulated person answers the system's dialogs. */
    var consent = true

    fun holds(permission: String): Boolean =
        phone.app.declares(permission) && (permission !in asked.values || permission in granted)

    fun set(name: String, on: Boolean) {
        val permission =
            asked[name] ?: throw Refusal("there is no permission \"$name\"; there are ${asked.keys.joinToString()}")
        if (on) granted += permission else granted -= permission
    }

    /** The person is shown a dialog or a settings page for a permission. */
    fun ask(permission: String) {
        if (consent && phone.app.declares(permission)) granted += permission
        phone.journal.add(
            "permission",
            "permission" to asked.entries.find { it.value == permission }?.key,
            "granted" to holds(permission),
        )
    }
}
