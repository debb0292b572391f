package dev.widgeon.simulator

import android.widget.TextClock
import dev.widgeon.simulator.phone.Phone
import org.robolectric.annotation.Implementation
import org.robolectric.annotation.Implements
import org.robolectric.annotation.RealObject
import org.robolectric.shadows.ShadowTextView
import org.robolectric.util.ReflectionHelpers
import java.util.GregorianCalendar
import java.util.TimeZone

/** Shows the phone's time. The framework's own clock cannot go back, so it is ahead once an earlier time is set. */
@Implements(TextClock::class)
public class PhoneTextClock : ShadowTextView() {
    @RealObject private lateinit var clock: TextClock

    @Implementation
    public fun createTime(zone: String?) {
        val time =
            object : GregorianCalendar(zone?.let(TimeZone::getTimeZone) ?: TimeZone.getDefault()) {
                override fun setTimeInMillis(millis: Long) = super.setTimeInMillis(Phone.current?.clock?.now ?: millis)
            }
        ReflectionHelpers.setField(clock, "mTime", time)
    }
}
