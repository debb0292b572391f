package dev.widgeon.simulator.phone

import android.content.Intent
import android.content.res.Configuration
import android.content.res.Resources
import android.os.LocaleList
import android.provider.Settings
import android.text.TextUtils
import android.util.DisplayMetrics
import android.view.View
import org.robolectric.RuntimeEnvironment
import org.robolectric.util.ReflectionHelpers
import org.robolectric.util.ReflectionHelpers.ClassParameter
import java.util.Locale
import java.util.TimeZone

/**
 * What a person can change in Settings. As on a phone, only some changes are broadcast, and the launcher redraws from
 * its cache.
 */
internal class Preferences(private val phone: Phone) {
    private val original = RuntimeEnvironment.getQualifiers()
    private var locale = Locale.US
    var landscape = false
        private set

    init {
        TimeZone.setDefault(TimeZone.getTimeZone("UTC"))
    }

    fun setNight(night: Boolean) = configure(if (night) "+night" else "+notnight")

    fun setLandscape(landscape: Boolean) {
        this.landscape = landscape
        configure(if (landscape) "+land" else "+port")
    }

    fun setScreen(widthDp: Int, heightDp: Int) = configure("+w${widthDp}dp-h${heightDp}dp")

    fun setFontScale(scale: Float) {
        RuntimeEnvironment.setFontScale(scale)
        redraw()
    }

    fun setLocale(tag: String) {
        locale = localeNamed(tag)
        val direction =
            if (TextUtils.getLayoutDirectionFromLocale(locale) == View.LAYOUT_DIRECTION_RTL) {
                "ldrtl"
            } else {
                "ldltr"
            }
        configure("+$direction")
        phone.broadcasts.sendFromSystem(Intent(Intent.ACTION_LOCALE_CHANGED))
        phone.broadcasts.sendFromSystem(Intent(Intent.ACTION_CONFIGURATION_CHANGED))
    }

    fun setZone(name: String) {
        TimeZone.setDefault(zoneNamed(name))
        phone.launcher.reinflate()
        phone.broadcasts.sendFromSystem(Intent(Intent.ACTION_TIMEZONE_CHANGED))
    }

    /** Android announces this as a change of the time. */
    fun setHour24(on: Boolean) {
        Settings.System.putString(phone.system.contentResolver, Settings.System.TIME_12_24, if (on) "24" else "12")
        phone.launcher.reinflate()
        phone.broadcasts.sendFromSystem(Intent(Intent.ACTION_TIME_CHANGED))
    }

    fun setTime(time: Long) {
        val moved = time - phone.clock.now
        phone.clock.set(time)
        // Jobs and update periods count time since boot, which a new setting of the clock does not move.
        phone.jobs.shift(moved)
        phone.power.shift(moved)
        phone.widgets.shift(moved)
        // A launcher's clocks hear of the change, which no broadcast tells them here.
        phone.launcher.reinflate()
        phone.broadcasts.sendFromSystem(Intent(Intent.ACTION_TIME_CHANGED))
        phone.alarms.fireDue()
    }

    fun reset() {
        Settings.System.putString(phone.system.contentResolver, Settings.System.TIME_12_24, null)
        RuntimeEnvironment.setQualifiers(original)
        RuntimeEnvironment.setFontScale(1f)
    }

    private fun configure(qualifiers: String) {
        RuntimeEnvironment.setQualifiers(qualifiers)
        // Qualifiers have no room for a locale's extensions, such as -u-fw-mon, and each change of them drops those.
        val system = Resources.getSystem()
        val configuration = Configuration(system.configuration).apply {
            setLocales(LocaleList(this@Preferences.locale))
        }
        LocaleList.setDefault(configuration.locales)
        ReflectionHelpers.callStaticMethod<Any?>(
            RuntimeEnvironment::class.java,
            "updateConfiguration",
            ClassParameter.from(Configuration::class.java, configuration),
            ClassParameter.from(DisplayMetrics::class.java, system.displayMetrics),
        )
        redraw()
    }

    private fun redraw() {
        phone.launcher.reinflate()
        phone.activities.recreate()
    }
}
