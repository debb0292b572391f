package dev.widgeon.bench

import android.appwidget.AppWidgetManager
import android.appwidget.AppWidgetProviderInfo
import android.content.ComponentName
import android.content.Context
import android.content.pm.ActivityInfo
import android.content.pm.ParceledListSlice
import android.os.Bundle
import android.util.SizeF
import android.widget.RemoteViews
import com.android.internal.appwidget.IAppWidgetService
import dev.widgeon.simulator.binder.binderOf
import java.util.concurrent.LinkedBlockingQueue

internal val PORTRAIT = SizeF(356f, 280f)
internal val LANDSCAPE = SizeF(560f, 180f)

/** A call of `updateAppWidgetIds`, at a time of `System.nanoTime`. */
internal class Update(val time: Long, val copy: Int, val views: RemoteViews)

/** Stands in for the system's widget service, for every provider alike. */
internal class WidgetService(private val app: Context, private val subjects: List<Subject>) {
    val updates = LinkedBlockingQueue<Update>()

    val binder: IAppWidgetService = binderOf { method, arguments ->
        val now = System.nanoTime()
        when (method) {
            "updateAppWidgetIds" -> updates.put(Update(now, arguments.first<IntArray>().single(), arguments.first()))
            "getAppWidgetIds" -> copiesOf(arguments.first())
            "getAppWidgetInfo" -> subjects.find { it.copy == arguments.first<Int>() }?.let(::infoOf)
            "getAppWidgetOptions" -> options()
            "getInstalledProvidersForProfile" -> ParceledListSlice(subjects.map(::infoOf))
            "notifyProviderInheritance", "noteAppWidgetTapped" -> null
            else -> throw UnsupportedOperationException("the benchmark's widget service has no $method")
        }
    }

    private fun copiesOf(provider: ComponentName) =
        subjects.filter { it.receiver == provider.className }.map { it.copy }.toIntArray()

    fun infoOf(subject: Subject) = AppWidgetProviderInfo().apply {
        provider = ComponentName(app, subject.receiver)
        providerInfo = ActivityInfo().apply { applicationInfo = app.applicationInfo }
        minWidth = 500
        minHeight = 360
    }

    /** What a phone's launcher says: one size for each orientation. */
    private fun options() = Bundle().apply {
        putInt(AppWidgetManager.OPTION_APPWIDGET_MIN_WIDTH, PORTRAIT.width.toInt())
        putInt(AppWidgetManager.OPTION_APPWIDGET_MAX_HEIGHT, PORTRAIT.height.toInt())
        putInt(AppWidgetManager.OPTION_APPWIDGET_MAX_WIDTH, LANDSCAPE.width.toInt())
        putInt(AppWidgetManager.OPTION_APPWIDGET_MIN_HEIGHT, LANDSCAPE.height.toInt())
        putParcelableArrayList(AppWidgetManager.OPTION_APPWIDGET_SIZES, arrayListOf(PORTRAIT, LANDSCAPE))
    }
}
