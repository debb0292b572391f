package dev.widgeon.runtime.platform

import android.content.Intent
import org.json.JSONObject

/** Adds the members of a JSON object, each with its own type. */
internal fun Intent.putExtras(extras: JSONObject?): Intent = apply {
    for ((name, value) in extras?.members().orEmpty()) {
        when (value) {
            is Boolean -> putExtra(name, value)
            is Int -> putExtra(name, value)
            is Long -> putExtra(name, value)
            is Double -> putExtra(name, value)
            else -> putExtra(name, value.toString())
        }
    }
}
