package dev.widgeon.simulator.capabilities

import android.Manifest
import android.app.NotificationManager
import android.content.Context
import android.os.Build
import android.widget.Toast
import dev.widgeon.simulator.phone.AppContext
import dev.widgeon.simulator.phone.Capability
import dev.widgeon.simulator.phone.Phone
import org.robolectric.Shadows.shadowOf
import org.robolectric.annotation.Implementation
import org.robolectric.annotation.Implements
import org.robolectric.shadows.ShadowToast

/** The permission to notify, from API 33. Without it, Android also drops an app's toasts from the background. */
internal class Notifications(phone: Phone) :
    Capability(phone, "notifications", Manifest.permission.POST_NOTIFICATIONS) {
    override val permitted: Boolean
        get() = Build.VERSION.SDK_INT < Build.VERSION_CODES.TIRAMISU || super.permitted

    override fun systemService(service: String, context: AppContext): Any? {
        if (service != Context.NOTIFICATION_SERVICE) return null
        return phone.system.getSystemService(NotificationManager::class.java)?.also {
            shadowOf(it).setNotificationsEnabled(permitted)
        }
    }

    fun toast(text: String) {
        if (phone.activities.anyOpen || permitted) phone.journal.add("toast", "text" to text)
    }
}

@Implements(Toast::class)
public class PhoneToast : ShadowToast() {
    @Implementation
    override fun show() {
        super.show()
        Phone.current?.capability<Notifications>()?.toast(getTextOfLatestToast())
    }
}
