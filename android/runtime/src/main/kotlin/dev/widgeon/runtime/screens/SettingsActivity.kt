package dev.widgeon.runtime.screens

import android.app.Activity
import android.appwidget.AppWidgetManager
import android.content.Intent
import android.os.Bundle
import android.view.View
import android.view.ViewGroup
import dev.widgeon.runtime.AllCapabilities
import dev.widgeon.runtime.core.Turn
import dev.widgeon.runtime.core.Widget
import dev.widgeon.runtime.core.Widgets
import dev.widgeon.runtime.core.Worker
import dev.widgeon.runtime.core.handle
import dev.widgeon.runtime.engine.Event
import dev.widgeon.runtime.engine.Signal
import dev.widgeon.runtime.platform.Assets
import dev.widgeon.runtime.platform.items
import dev.widgeon.runtime.platform.stringOrNull
import dev.widgeon.runtime.report.Report
import org.json.JSONObject

/** A copy's settings, as a form made from the widget's schema. The engine checks what is entered. */
internal class SettingsActivity : Activity() {
    private var copy = AppWidgetManager.INVALID_APPWIDGET_ID
    private lateinit var name: String
    private lateinit var screen: View
    private var fields = emptyList<FormField>()

    /** The locale of the fields. When the screen is closed for a change of locale, its resources have the next one. */
    private var writtenIn = ""

    /** What the screen held before Android made it again, as it does when the phone is turned. */
    private var restored: Bundle? = null

    override fun onCreate(savedState: Bundle?) {
        super.onCreate(savedState)
        copy = intent.getIntExtra(AppWidgetManager.EXTRA_APPWIDGET_ID, copy)
        // Leaving in any way but Save cancels, and the launcher then removes a new copy.
        setResult(RESULT_CANCELED, answer())
        val provider = AppWidgetManager.getInstance(applicationContext).getAppWidgetInfo(copy)?.provider
        name = Assets.widgetOf(applicationContext, provider) ?: return finish()

        screen = append(requireViewById(android.R.id.content), "screen_settings")
        screen.findViewWithTag<View>("cancel").setOnClickListener { finish() }
        screen.findViewWithTag<View>("save").setOnClickListener {
            save(entered(FormField::value), readable = fields.all { it.advice() == null })
        }
        restored = savedState?.getBundle(UNSAVED)
        // In another locale the same text may be another number, so there the numbers are written afresh.
        val unsaved = restored?.run { getString(if (getString(LOCALE) == locale.toLanguageTag()) TYPED else VALUES) }
        onWorker { widget ->
            val form = widget.script.form(unsaved ?: widget.store.read(copy)?.settings)
            runOnUiThread { build(form) }
        }
    }

    override fun onSaveInstanceState(state: Bundle) {
        super.onSaveInstanceState(state)
        if (fields.isEmpty()) return state.putBundle(UNSAVED, restored)
        val unsaved = Bundle()
        unsaved.putString(TYPED, entered(FormField::typed))
        unsaved.putString(VALUES, entered(FormField::value))
        unsaved.putString(LOCALE, writtenIn)
        state.putBundle(UNSAVED, unsaved)
    }

    private fun build(form: JSONObject) {
        screen.show("title", form.getString("title"))
        val list = screen.findViewWithTag<ViewGroup>("fields")
        writtenIn = locale.toLanguageTag()
        fields = fieldsOf(form).map { FormField(this, list, it) }
        screen.findViewWithTag<View>("save").isEnabled = true
    }

    private fun entered(read: (FormField) -> Any): String = JSONObject(
        fields.associate {
            it.key to read(it)
        },
    ).toString()

    private fun save(settings: String, readable: Boolean) = onWorker { widget ->
        val problems = fieldsOf(widget.script.form(settings)).map { it.stringOrNull("problem") }
        val valid = readable && problems.all { it == null }
        val saved =
            valid && widget.handle(Turn(copy, tapped = true), Event.Signalled(Signal.CONFIGURED, settings = settings))
        runOnUiThread {
            fields.zip(problems, FormField::showProblem)
            showFailure(valid && !saved)
            if (saved) {
                setResult(RESULT_OK, answer())
                finish()
            }
        }
    }

    private fun onWorker(work: (Widget) -> Unit) {
        val app = applicationContext
        Worker.submit {
            if (!Report.guard(name) {
                    work(Widgets.get(app, name, AllCapabilities))
                }
            ) {
                runOnUiThread { showFailure(true) }
            }
        }
    }

    private fun showFailure(failed: Boolean) {
        screen.findViewWithTag<View>("failure").visibility = if (failed) View.VISIBLE else View.GONE
    }

    private fun fieldsOf(form: JSONObject) = form.getJSONArray("fields").items<JSONObject>()

    private fun answer() = Intent().putExtra(AppWidgetManager.EXTRA_APPWIDGET_ID, copy)

    private companion object {
        const val UNSAVED = "unsaved"
        const val TYPED = "typed"
        const val VALUES = "values"
        const val LOCALE = "locale"
    }
}
