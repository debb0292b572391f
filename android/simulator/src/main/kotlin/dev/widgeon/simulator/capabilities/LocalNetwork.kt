package dev.widgeon.simulator.capabilities

import android.os.Build
import dev.widgeon.simulator.phone.Capability
import dev.widgeon.simulator.phone.Phone
import java.net.SocketTimeoutException
import java.net.URL

private const val PERMISSION = "android.permission.ACCESS_LOCAL_NETWORK"

/** The hosts that are on the simulated phone's own Wi-Fi. */
private val LOCAL = Regex("""(10|192\.168|169\.254|172\.(1[6-9]|2\d|3[01]))(\.\d+)+|\[fe80:.*|.*\.(local|lan)""")

/** Requests to the phone's own Wi-Fi, which need a permission from API 37. */
internal class LocalNetwork(phone: Phone) : Capability(phone, "localNetwork", PERMISSION) {
    /** An app that targets an older level gets it with INTERNET, unless it declares it. */
    override val permitted: Boolean
        get() = Build.VERSION.SDK_INT < 37 ||
            (phone.app.info.targetSdkVersion < 37 && !phone.app.declares(PERMISSION)) ||
            super.permitted

    /** Android drops the packets, so nothing says why. */
    override fun obstacleTo(url: URL) =
        if (!permitted && LOCAL.matches(url.host)) SocketTimeoutException("timeout") else null
}
