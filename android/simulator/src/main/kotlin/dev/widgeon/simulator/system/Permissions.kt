package dev.widgeon.simulator.system

import android.Manifest
import android.os.Build
import dev.widgeon.simulator.Phone
import dev.widgeon.simulator.Refusal
import java.util.concurrent.ConcurrentHashMap

/** What the app may do. Nothing counts unless its manifest declares it. */
internal class Permissions(private val phone: Phone) {
    private val granted = ConcurrentHashMap.newKeySet<String>()

    /** How the simulated person answers the system's dialogs. */
    var consent = true

    fun holds(permission: String): Boolean =
        phone.app.declares(permission) && (permission !in ASKED.values || permission in granted)

    fun has(name: String): Boolean = isFree(name) || holds(ASKED.getValue(name))

    private fun isFree(name: String): Boolean = when (name) {
        "notifications" -> Build.VERSION.SDK_INT < Build.VERSION_CODES.TIRAMISU
        // An app that targets an older level gets it with INTERNET, unless it declares it.
        "localNetwork" ->
            Build.VERSION.SDK_INT < 37 || (phone.app.info.targetSdkVersion < 37 && !phone.app.declares(LOCAL_NETWORK))
        else -> false
    }

    fun set(name: String, on: Boolean) {
        val permission =
            ASKED[name] ?: throw Refusal("there is no permission \"$name\"; there are ${ASKED.keys.joinToString()}")
        if (on) granted += permission else granted -= permission
    }

    /** The person is shown a dialog or a settings page for a permission. */
    fun ask(permission: String) {
        if (consent && phone.app.declares(permission)) granted += permission
        phone.journal.add(
            "permission",
            "permission" to ASKED.entries.find { it.value == permission }?.key,
            "granted" to holds(permission),
        )
    }

    private companion object {
        const val LOCAL_NETWORK = "android.permission.ACCESS_LOCAL_NETWORK"
        val ASKED =
            mapOf(
                "bluetooth" to Manifest.permission.BLUETOOTH_CONNECT,
                "localNetwork" to LOCAL_NETWORK,
                "notifications" to Manifest.permission.POST_NOTIFICATIONS,
                "usage" to Manifest.permission.PACKAGE_USAGE_STATS,
            )
    }
}
