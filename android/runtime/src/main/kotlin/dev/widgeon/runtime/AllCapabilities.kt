package dev.widgeon.runtime

import dev.widgeon.runtime.capabilities.AppUsage
import dev.widgeon.runtime.capabilities.Bluetooth
import dev.widgeon.runtime.capabilities.Broadcast
import dev.widgeon.runtime.capabilities.Http
import dev.widgeon.runtime.capabilities.InstalledApps
import dev.widgeon.runtime.capabilities.LocalNetworkAccess
import dev.widgeon.runtime.capabilities.Notifications
import dev.widgeon.runtime.capabilities.Open
import dev.widgeon.runtime.capabilities.Read
import dev.widgeon.runtime.capabilities.RequestPermission
import dev.widgeon.runtime.capabilities.Toast
import dev.widgeon.runtime.capabilities.UrlPictures
import dev.widgeon.runtime.core.Capabilities
import dev.widgeon.runtime.core.Capability

/** The one list, which the entry points hand to the core. */
internal object AllCapabilities : Capabilities() {
    override fun list(): List<Capability> = listOf(
        AppUsage,
        Bluetooth,
        Broadcast,
        Http,
        InstalledApps,
        LocalNetworkAccess,
        Notifications,
        Open,
        Read,
        RequestPermission,
        Toast,
        UrlPictures,
    )
}
