package dev.widgeon.simulator

import android.app.AlarmManager
import android.app.PendingIntent
import android.appwidget.AppWidgetManager
import android.content.BroadcastReceiver
import android.content.ComponentName
import android.content.Context
import android.content.Intent
import android.content.IntentFilter
import android.content.pm.PackageManager
import android.graphics.Bitmap
import android.os.Build
import android.widget.RemoteViews
import dev.widgeon.simulator.phone.PendingIntents
import org.junit.Assert.assertEquals
import org.junit.Assert.assertNull
import org.junit.Assert.assertThrows
import org.junit.Assert.assertTrue
import org.junit.Test

/** The simulator refuses what a phone refuses, where Robolectric would let it pass. */
internal class StrictnessTest : PhoneTest() {
    private fun views(layout: String) =
        RemoteViews(app.packageName, app.resources.getIdentifier("widgeon_$layout", "layout", app.packageName), 1)

    private fun update(views: RemoteViews) = AppWidgetManager.getInstance(app).updateAppWidget(1, views)

    private fun listen(action: String, onReceive: BroadcastReceiver.(Intent) -> Unit) = app.registerReceiver(
        object : BroadcastReceiver() {
            override fun onReceive(context: Context, intent: Intent) = onReceive(this, intent)
        },
        IntentFilter(action),
    )

    @Test
    fun `a parcel over half a megabyte is refused`() {
        val failure =
            assertThrows(RuntimeException::class.java) {
                update(views("text").apply { setTextViewText(1, "x".repeat(600_000)) })
            }
        assertTrue("TransactionTooLarge" in failure.toString())
    }

    @Test
    fun `too many bitmap bytes are refused, and clear the cached views`() {
        val bitmap = Bitmap.createBitmap(1600, 1600, Bitmap.Config.ARGB_8888)
        assertThrows(IllegalArgumentException::class.java) {
            update(views("image_cover").apply { setImageViewBitmap(1, bitmap) })
        }
        assertNull(phone.widgets.bound.getValue(1).views)
    }

    @Test
    fun `more than ten levels of nesting do not cross the parcel`() {
        val deep = (1..12).fold(views("text")) { inner, _ -> views("box").apply { addView(1, inner) } }
        assertThrows(IllegalArgumentException::class.java) { update(deep) }
    }

    @Test
    fun `a forbidden setter fails in the launcher, and is reported`() {
        update(views("text").apply { setBoolean(1, "setClickable", true) })
        phone.settle()
        assertTrue(errors().any { "setClickable" in it })
    }

    @Test
    fun `a PendingIntent needs one mutability flag, and a target if it is mutable`() {
        for (flags in listOf(0, PendingIntent.FLAG_MUTABLE or PendingIntent.FLAG_IMMUTABLE)) {
            assertThrows(IllegalArgumentException::class.java) {
                PendingIntent.getBroadcast(app, 0, Intent("a").setPackage(app.packageName), flags)
            }
        }
        val implicit = runCatching { PendingIntent.getBroadcast(app, 0, Intent("a"), PendingIntent.FLAG_MUTABLE) }
        assertEquals(Build.VERSION.SDK_INT >= 34, implicit.isFailure)
    }

    @Test
    fun `extras are no part of a PendingIntent's identity, and only a mutable one is filled in`() {
        val heard = mutableListOf<String>()
        listen("a") { heard += "${it.getIntExtra("own", 0)} ${it.getIntExtra("added", 0)}" }
        for (
        (own, flags) in
        listOf(
            1 to PendingIntent.FLAG_IMMUTABLE,
            2 to PendingIntent.FLAG_IMMUTABLE,
            3 to PendingIntent.FLAG_MUTABLE,
        )
        ) {
            PendingIntent.getBroadcast(app, 0, Intent("a").setPackage(app.packageName).putExtra("own", own), flags)
                .send(app, 0, Intent().putExtra("added", 9).putExtra("own", 9))
        }
        phone.settle()
        assertEquals(listOf("1 0", "1 0", "3 9"), heard)
    }

    @Test
    fun `a reboot drops alarms and PendingIntents, and exact alarms are refused`() {
        val alarms = checkNotNull(app.getSystemService(AlarmManager::class.java))
        val operation = PendingIntent.getBroadcast(app, 0, Intent("a"), PendingIntent.FLAG_IMMUTABLE)
        assertThrows(SecurityException::class.java) {
            alarms.setExact(AlarmManager.RTC, phone.clock.now + 60_000, operation)
        }
        alarms.set(AlarmManager.RTC, phone.clock.now + 1, operation)
        assertEquals(phone.clock.now + 5_000, phone.alarms.next())
        phone.reboot()
        assertNull(phone.alarms.next())
        assertNull(phone.widgets.bound.getValue(1).views)
        assertThrows(PendingIntent.CanceledException::class.java, operation::send)
    }

    @Test
    fun `goAsync works once, and a broadcast that is never finished ends the process`() {
        val results = mutableListOf<Boolean>()
        listen("a") { repeat(2) { results += goAsync() != null } }
        phone.broadcasts.deadline = 1
        phone.broadcasts.sendFromSystem(Intent("a").addFlags(Intent.FLAG_RECEIVER_FOREGROUND))
        phone.settle()
        assertEquals(listOf(true, false), results)
        assertTrue("not responding" in errors().single())
        assertNull(phone.process)
    }

    @Test
    fun `only some implicit broadcasts start the app, and only through an enabled receiver`() {
        fun starts(action: String): Boolean {
            phone.kill()
            phone.broadcasts.sendFromSystem(Intent(action))
            phone.broadcasts.deliverNext()
            return phone.process != null
        }
        val receiver = ComponentName(phone.app.id, "dev.widgeon.runtime.watch.ClockReceiver")
        fun switch(state: Int) = phone.system.packageManager.setComponentEnabledSetting(receiver, state, 0)
        switch(PackageManager.COMPONENT_ENABLED_STATE_DISABLED)
        assertEquals(false, starts(Intent.ACTION_TIMEZONE_CHANGED))
        switch(PackageManager.COMPONENT_ENABLED_STATE_ENABLED)
        assertEquals(
            listOf(true, false),
            listOf(Intent.ACTION_TIMEZONE_CHANGED, AppWidgetManager.ACTION_APPWIDGET_UPDATE).map(::starts),
        )
    }
}
