package dev.widgeon.runtime.capabilities

import android.content.Context
import dev.widgeon.runtime.core.Permission
import dev.widgeon.runtime.net.LocalNetwork

internal object LocalNetworkAccess : Permission {
    override val manifestName = LocalNetwork.PERMISSION

    override fun isGranted(app: Context): Boolean = LocalNetwork.isAllowed(app)
}
