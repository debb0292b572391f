package dev.widgeon.simulator

import android.app.ActivityManager
import android.app.AlarmManager
import android.app.Application
import android.app.IActivityManager
import android.app.PendingIntent
import android.app.job.JobService
import android.app.usage.UsageStatsManager
import android.appwidget.AppWidgetHostView
import android.appwidget.AppWidgetManager
import android.bluetooth.BluetoothAdapter
import android.content.pm.ApplicationInfo
import android.graphics.Bitmap
import android.os.Build
import android.os.Parcel
import android.widget.Toast
import dev.widgeon.simulator.app.AppProcess
import dev.widgeon.simulator.launcher.PhoneTextClock
import org.junit.runner.RunWith
import org.robolectric.RobolectricTestRunner
import org.robolectric.annotation.Config
import org.robolectric.annotation.ConscryptMode
import org.robolectric.annotation.GraphicsMode
import org.robolectric.annotation.Implementation
import org.robolectric.annotation.Implements
import org.robolectric.annotation.RealObject
import org.robolectric.shadows.ShadowActivityManager
import org.robolectric.shadows.ShadowBluetoothAdapter
import org.robolectric.shadows.ShadowNativeBitmap
import org.robolectric.shadows.ShadowService
import org.robolectric.shadows.ShadowToast
import org.robolectric.shadows.ShadowViewGroup
import java.util.concurrent.ConcurrentHashMap
import java.util.concurrent.atomic.AtomicInteger

/** Robolectric with its lenient shadows switched off, so that the real classes run and talk to a [Phone]'s services. */
@RunWith(RobolectricTestRunner::class)
@GraphicsMode(GraphicsMode.Mode.NATIVE)
@ConscryptMode(ConscryptMode.Mode.OFF)
@Config(
    manifest = Config.NONE,
    minSdk = 31,
    qualifiers = "en-rUS-w411dp-h891dp-port-notnight-xhdpi",
    application = LauncherApplication::class,
    shadows =
    [
        RealHostView::class,
        RealWidgetManager::class,
        RealPendingIntent::class,
        RealAlarmManager::class,
        RealJobService::class,
        RealJobScheduler::class,
        RealUsageStats::class,
        PhoneActivityManager::class,
        PhoneToast::class,
        PhoneBluetooth::class,
        PhoneBitmap::class,
        PhoneTextClock::class,
    ],
)
public abstract class Sandbox

/**
 * The launcher and the app share a JVM, where the framework has one `Application`. To the app's threads it is theirs.
 */
public class LauncherApplication : Application() {
    override fun getApplicationInfo(): ApplicationInfo =
        AppProcess.ofThisThread()?.app?.info ?: super.getApplicationInfo()
}

@Implements(AppWidgetHostView::class)
public class RealHostView : ShadowViewGroup()

@Implements(AppWidgetManager::class)
public class RealWidgetManager

@Implements(PendingIntent::class)
public class RealPendingIntent

@Implements(AlarmManager::class)
public class RealAlarmManager

@Implements(className = "android.app.JobSchedulerImpl", isInAndroidSdk = false)
public class RealJobScheduler

@Implements(JobService::class)
public class RealJobService : ShadowService()

@Implements(UsageStatsManager::class)
public class RealUsageStats

@Implements(ActivityManager::class)
public class PhoneActivityManager : ShadowActivityManager() {
    public companion object {
        @JvmStatic
        @Implementation
        @Suppress("ACCIDENTAL_OVERRIDE")
        public fun getService(): IActivityManager = Phone.current?.pendingIntents?.binder ?: binderOf { _, _ -> null }
    }
}

@Implements(Toast::class)
public class PhoneToast : ShadowToast() {
    @Implementation
    override fun show() {
        super.show()
        Phone.current?.activities?.toast(getTextOfLatestToast())
    }
}

@Implements(BluetoothAdapter::class)
public class PhoneBluetooth : ShadowBluetoothAdapter() {
    @Implementation
    override fun getState(): Int = if (isEnabled) BluetoothAdapter.STATE_ON else BluetoothAdapter.STATE_OFF

    @Implementation override fun isEnabled(): Boolean = Phone.current?.bluetooth?.on == true

    @Implementation override fun enable(): Boolean = checkNotNull(Phone.current).bluetooth.switchForApp(true)

    @Implementation override fun disable(): Boolean = checkNotNull(Phone.current).bluetooth.switchForApp(false)
}

/** On a phone a large bitmap crosses in shared memory and takes almost no room in the parcel. */
@Implements(value = Bitmap::class, isInAndroidSdk = false, callNativeMethodsByDefault = true)
public class PhoneBitmap : ShadowNativeBitmap() {
    @RealObject private lateinit var bitmap: Bitmap

    @Implementation
    override fun writeToParcel(parcel: Parcel, flags: Int) {
        val handle = handles.incrementAndGet()
        shared[handle] = bitmap
        parcel.writeInt(handle)
        parcel.writeByteArray(ByteArray(if (bitmap.byteCount <= INLINE_BYTES) bitmap.byteCount else 0))
        val hasGainmap = false
        if (Build.VERSION.SDK_INT >= Build.VERSION_CODES.UPSIDE_DOWN_CAKE) parcel.writeBoolean(hasGainmap)
    }

    public companion object {
        private const val INLINE_BYTES = 16_384
        private val handles = AtomicInteger()
        private val shared = ConcurrentHashMap<Int, Bitmap>()

        @JvmStatic
        @Implementation
        @Suppress("ACCIDENTAL_OVERRIDE")
        public fun nativeCreateFromParcel(parcel: Parcel): Bitmap =
            shared.getValue(parcel.readInt()).also { parcel.createByteArray() }

        /** Once no parcel is on its way. */
        internal fun release() = shared.clear()
    }
}
