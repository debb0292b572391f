package dev.widgeon.runtime.screens

import android.app.Activity
import android.text.InputType
import android.view.View
import android.view.ViewGroup
import android.widget.CompoundButton
import android.widget.EditText
import android.widget.RadioButton
import android.widget.RadioGroup
import dev.widgeon.runtime.platform.items
import dev.widgeon.runtime.platform.stringOrNull
import org.json.JSONObject
import java.math.BigDecimal
import java.util.Locale

/** One setting on the screen: a `Field` of `engine/protocol.ts`. */
internal class FormField(private val activity: Activity, parent: ViewGroup, field: JSONObject) {
    val key: String = field.getString("key")
    private val kind = field.getString("kind")
    private val whole = field.optBoolean("whole")
    private val numerals = Numerals(if (kind == "number") activity.locale else Locale.ROOT)
    private val frame = activity.append(parent, "field")
    private val input =
        activity.append(frame.findViewWithTag("input"), "field_${if (kind == "number") "text" else kind}")

    init {
        val title = field.getString("title")
        frame.show("title", title.takeIf { kind != "switch" })
        frame.show("hint", field.stringOrNull("hint"))
        // The activity keeps what was entered itself.
        frame.isSaveFromParentEnabled = false
        input.id = View.generateViewId()
        frame.findViewWithTag<View>("title").labelFor = input.id

        when (input) {
            is CompoundButton -> {
                input.text = title
                input.isChecked = field.optBoolean("value")
            }
            is RadioGroup ->
                for (choice in field.getJSONArray("choices").items<String>()) {
                    val button = activity.append(input, "field_option") as RadioButton
                    button.text = choice
                    button.isChecked = choice == field.optString("value")
                }
            is EditText -> {
                // This asks for a keyboard of digits and filters nothing. A filter would make 13 of a pasted 1e3.
                if (kind == "number") {
                    input.setRawInputType(
                        InputType.TYPE_CLASS_NUMBER or
                            InputType.TYPE_NUMBER_FLAG_DECIMAL or
                            InputType.TYPE_NUMBER_FLAG_SIGNED,
                    )
                }
                val value = field.get("value")
                input.setText(if (value is Number) numerals.write(shortest(value.toDouble())) else value.toString())
            }
        }
    }

    /** What the input holds, with a number still as its text. */
    fun typed(): Any = when (input) {
        is CompoundButton -> input.isChecked
        is RadioGroup -> input.findViewById<RadioButton>(input.checkedRadioButtonId)?.text?.toString().orEmpty()
        else -> (input as EditText).text.toString()
    }

    /** A number that cannot be read stays text, and has [advice]. */
    fun value(): Any = (reading() as? Reading.Read)?.number ?: typed()

    /** How to write a number that cannot be read. */
    fun advice(): String? = when (val reading = reading()) {
        null, is Reading.Read -> null
        is Reading.Ambiguous ->
            activity.text("number_ambiguous", numerals.write(reading.asThousands), numerals.write(reading.asFraction))
        Reading.TooLong -> activity.text("number_too_long")
        Reading.Malformed ->
            activity.text("number_malformed", numerals.write(BigDecimal(if (whole) "1234" else "1234.5")))
    }

    fun showProblem(problem: String?) {
        frame.show("problem", problem)
        frame.show("advice", advice())
    }

    private fun reading(): Reading? =
        if (kind == "number") NumberReader(numerals, whole).read(typed().toString()) else null
}
